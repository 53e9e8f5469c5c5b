package marcel.parser;

/** The operators that take one operand. */
public enum UnaryOperator {
  NEGATE("-"),
  PLUS("+"),
  NOT("!"),
  COMPLEMENT("~"),
  PRE_INCREMENT("++"),
  PRE_DECREMENT("--"),
  POST_INCREMENT("++"),
  POST_DECREMENT("--"),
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
