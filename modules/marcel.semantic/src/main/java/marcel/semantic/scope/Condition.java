package marcel.semantic.scope;

import java.util.List;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;

/**
 * A checked condition.
 *
 * @param setup what runs first, and declares the variables of {@code if (def x = …)} and {@code x
 *     instanceof T name}
 * @param test a {@code bool}
 * @param whenTrue the scope of the code that runs if it holds
 * @param whenFalse the scope of the code that runs if it does not
 */
public record Condition(List<Expression> setup, Expression test, Scope whenTrue, Scope whenFalse) {
  /** {@return a test that tells nothing about the code after it} */
  public static Condition of(Expression test, Scope scope) {
    return new Condition(List.of(), test, scope, scope);
  }

  public Condition negated(Span span) {
    return new Condition(
        setup, Constants.not(test, span), /* whenTrue= */ whenFalse, /* whenFalse= */ whenTrue);
  }

  /** {@return the test on its own, for where no code follows from its answer} */
  public Expression value() {
    return Code.then(setup, test, test.span());
  }
}
