package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;

/**
 * Makes a top-level variable a field where a function names it, as Kotlin allows. A field gets its
 * value before the first statement runs, so that value must not depend on anything.
 */
public final class ScriptLocals {
  private static final String PLAIN_CLASSES =
      "List|Map|Arrays|Collections|(Array|Linked|Hash|LinkedHash|Tree)(List|Set|Map|Deque)"
          + "|StringBuilder|Random|Big(Decimal|Integer)|Atomic(Integer|Long)";

  private ScriptLocals() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      if (error.problem() == Problem.UNKNOWN_NAME && isInScriptFunction(error, file)) {
        String name = file.source().text(error.span());
        for (Cst.Item item : file.tree().items()) {
          if (item instanceof Cst.Local local
              && local.variable().name().text().equals(name)
              && isSelfContained(local)) {
            Rewrite rewrite = Rewrite.titled("make it a field");
            changes.add(
                Change.trial(error, rewrite.insert(local.span().start(), modifiers(local, file))));
          }
        }
      }
    }
    return changes;
  }

  private static boolean isInScriptFunction(Diagnostic error, FileToFix file) {
    List<Cst> path = file.around(error.span());
    return path.size() > 2 && path.get(path.size() - 2) instanceof Cst.Function;
  }

  private static boolean isSelfContained(Cst.Local local) {
    Cst.Expression value = local.initializer();
    return value == null || SyntaxWalk.nodesOf(value).stream().allMatch(ScriptLocals::isHarmless);
  }

  private static boolean isHarmless(Cst node) {
    return switch (node) {
      case Cst.Identifier name -> name.name().matches(PLAIN_CLASSES);
      case Cst.Call call -> call.receiver() instanceof Cst.Identifier;
      case Cst.New creation ->
          creation.type() instanceof Cst.NamedType type
              && type.name().text().matches(PLAIN_CLASSES);
      case Cst.This _, Cst.Super _, Cst.DirectField _, Cst.AnonymousClass _, Cst.Invalid _ -> false;
      default -> true;
    };
  }

  /** Only a final {@code def} field keeps the type arguments of its value. */
  private static String modifiers(Cst.Local local, FileToFix file) {
    String name = local.variable().name().text();
    boolean mayChange =
        SyntaxWalk.nodesOf(file.tree()).stream()
            .map(
                node ->
                    switch (node) {
                      case Cst.Assignment assignment -> assignment.target();
                      case Cst.Unary unary -> unary.operand();
                      default -> local;
                    })
            .anyMatch(target -> target instanceof Cst.Identifier it && it.name().equals(name));
    return mayChange || local.initializer() == null ? "private " : "final ";
  }
}
