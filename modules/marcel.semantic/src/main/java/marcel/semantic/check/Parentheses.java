package marcel.semantic.check;

import marcel.parser.Cst;

/** Parentheses group, and otherwise change nothing. */
public final class Parentheses {
  private Parentheses() {}

  /** {@return the expression inside any parentheses} */
  public static Cst.Expression inside(Cst.Expression node) {
    return node instanceof Cst.Parenthesized inner ? inside(inner.expression()) : node;
  }
}
