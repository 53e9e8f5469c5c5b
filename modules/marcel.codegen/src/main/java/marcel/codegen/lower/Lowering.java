package marcel.codegen.lower;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;

/**
 * Runs the rewrites. In the program that it returns:
 *
 * <ul>
 *   <li>no lambda, pattern, concatenation, truth test or switch on strings is left;
 *   <li>{@code This} is always the method's own instance;
 *   <li>each constructor of an inner class has one more parameter variable, the first, than its
 *       signature lists;
 *   <li>no operand is waiting on the stack at a {@code try}, a loop or a jump;
 *   <li>a call of a static initialiser means: initialise that class now;
 *   <li>the table holds the added classes too, as synthetic members of the class that needs them.
 * </ul>
 */
public final class Lowering {
  private Lowering() {}

  /** {@return the program, lowered} */
  public static Program lower(Program program) {
    ProgramDraft draft = new ProgramDraft(program);
    for (ClassDefinition definition : program.classes()) {
      lower(definition, draft.of(definition.symbol()));
    }
    return draft.finish();
  }

  private static void lower(ClassDefinition definition, ClassDraft draft) {
    List<MethodDefinition> methods = new ArrayList<>(definition.methods());
    LongStrings.initializeFields(draft, methods);
    InnerLinks.addField(draft);
    Expansions expansions = new Expansions(draft);
    for (MethodDefinition original : methods) {
      MethodDefinition method = InnerLinks.addParameter(original, draft);
      Expression body = method.body();
      if (body == null) {
        draft.define(method);
        continue;
      }
      body = expansions.expand(body, method);
      if (expansions.sawLambda()) {
        body = SharedVariables.moveToCells(body, method.parameters(), draft);
        body = Lambdas.convert(body, method, draft);
      }
      draft.define(method.withBody(OperandSpills.spill(body)));
    }
    expansions.finish();
  }
}
