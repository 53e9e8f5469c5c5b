package marcel.semantic;

import java.util.Optional;
import marcel.lexer.Source;
import marcel.lexer.stack.DeepStack;
import marcel.semantic.ast.Captures;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.lookup.Table;
import marcel.semantic.types.Access;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.verify.BodyRules;

/**
 * Tells whether a typed tree that {@link Checker} did not build keeps the promises that code
 * generation relies on. One instance is for one thread.
 */
public final class Verifier {
  private final Access access;
  private final Captures captures;

  private Verifier(Access access, Captures captures) {
    this.captures = captures;
    this.access = access;
  }

  /**
   * {@return a verifier for the methods of a program}
   *
   * @param analysis the program, which must be free of errors
   */
  public static Verifier of(Analysis analysis) {
    Table table =
        analysis
            .declarations()
            .program()
            .symbols()
            .with(analysis.program().symbols().sourceClasses());
    return new Verifier(table.access(new Hierarchy(table)), Captures.in(analysis.program()));
  }

  /**
   * {@return the first thing that is wrong with a method's body, in words; empty if it is valid}
   *
   * @param method a method of the program, with any body
   * @param source the file that declares it
   */
  public Optional<String> faultIn(MethodDefinition method, Source source) {
    return DeepStack.run(() -> BodyRules.faultIn(method, source, access, captures));
  }
}
