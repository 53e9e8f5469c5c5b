package marcel.semantic.check.statements;

import marcel.semantic.ast.Expression;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Scope;

/**
 * A checked statement or choice.
 *
 * @param value its code, which stays an open operand only where its target comes {@code LATER}
 * @param after the scope of what follows it
 */
public record Checked(Operand value, Scope after) {
  Checked(Expression code, Scope after) {
    this(new Operand.Value(code), after);
  }

  /** {@return the code of one that was not left open} */
  public Expression code() {
    return ((Operand.Value) value).value();
  }
}
