package marcel.parser;

/** The operators that stand between two expressions and have no node of their own. */
public enum BinaryOperator {
  /** {@code a * b}. */
  MULTIPLY("*"),
  /** {@code a / b}. */
  DIVIDE("/"),
  /** {@code a % b}. */
  REMAINDER("%"),
  /** {@code a + b}. */
  ADD("+"),
  /** {@code a - b}. */
  SUBTRACT("-"),
  /** {@code a << b}. */
  SHIFT_LEFT("<<"),
  /** {@code a >> b}. */
  SHIFT_RIGHT(">>"),
  /** {@code a >>> b}. */
  SHIFT_RIGHT_UNSIGNED(">>>"),
  /** {@code a =~ b}. */
  MATCH("=~"),
  /** {@code a < b}. */
  LESS("<"),
  /** {@code a <= b}. */
  LESS_OR_EQUAL("<="),
  /** {@code a > b}. */
  GREATER(">"),
  /** {@code a >= b}. */
  GREATER_OR_EQUAL(">="),
  /** {@code a == b}. */
  EQUAL("=="),
  /** {@code a != b}. */
  NOT_EQUAL("!="),
  /** {@code a === b}. */
  SAME("==="),
  /** {@code a !== b}. */
  NOT_SAME("!=="),
  /** {@code a & b}. */
  BIT_AND("&"),
  /** {@code a ^ b}. */
  BIT_XOR("^"),
  /** {@code a | b}. */
  BIT_OR("|"),
  /** {@code a && b}. */
  AND("&&"),
  /** {@code a || b}. */
  OR("||"),
  /** {@code a <=> b}. */
  COMPARE("<=>"),
  /** {@code a in b}. */
  IN("in"),
  /** {@code a !in b}. */
  NOT_IN("!in");

  private final String symbol;

  BinaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** {@return the operator as it is written} */
  public String symbol() {
    return symbol;
  }
}
