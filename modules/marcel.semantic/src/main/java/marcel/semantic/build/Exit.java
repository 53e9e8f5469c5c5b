package marcel.semantic.build;

import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Break;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Labeled;
import marcel.semantic.ast.Label;
import marcel.semantic.symbol.Primitive;

/** The end of a statement as a place to jump to. It gets a label only if something jumps there. */
public final class Exit {
  private final Label label;
  private boolean used;

  public Exit(String purpose) {
    this.label = new Label(purpose);
  }

  public Expression jump(Span span) {
    used = true;
    return new Break(label, span);
  }

  /** {@return a statement that jumps here unless the condition holds} */
  public Expression unless(Expression condition) {
    Span span = condition.span();
    return condition instanceof Constant constant && Boolean.TRUE.equals(constant.value())
        ? Code.nothing(span)
        : Code.when(Constants.not(condition, span), jump(span));
  }

  /** {@return the statement, of which this is the end; every jump must have been made by now} */
  public Expression after(Expression statement) {
    return used ? new Labeled(label, statement, Primitive.VOID, statement.span()) : statement;
  }

  /** {@return whether anything has jumped here so far} */
  public boolean isUsed() {
    return used;
  }
}
