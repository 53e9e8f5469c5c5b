package marcel.parser;

/** The operators that take one operand. */
public enum UnaryOperator {
  /** {@code -a}. */
  NEGATE("-"),
  /** {@code +a}. */
  PLUS("+"),
  /** {@code !a}. */
  NOT("!"),
  /** {@code ~a}. */
  COMPLEMENT("~"),
  /** {@code ++a}. */
  PRE_INCREMENT("++"),
  /** {@code --a}. */
  PRE_DECREMENT("--"),
  /** {@code a++}. */
  POST_INCREMENT("++"),
  /** {@code a--}. */
  POST_DECREMENT("--"),
  /** {@code a!!}. */
  NOT_NULL("!!");

  private final String symbol;

  UnaryOperator(String symbol) {
    this.symbol = symbol;
  }

  /** {@return the operator as it is written} */
  public String symbol() {
    return symbol;
  }
}
