package marcel.parser.tokens;

import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;

/** How tightly an expression holds together, loosest first: for the parser and the printer. */
public enum Precedence {
  OPEN,
  CONDITIONAL,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  COMPARISON,
  MATCH,
  SHIFT,
  RANGE,
  SUM,
  PRODUCT,
  PREFIX,
  POSTFIX;

  public static Precedence of(Cst.Expression node) {
    if (node instanceof Cst.Binary binary) {
      return of(binary.operator());
    } else if (node instanceof Cst.Unary unary) {
      return isPostfix(unary.operator()) ? POSTFIX : PREFIX;
    } else if (node instanceof Cst.Assignment
        || node instanceof Cst.Search
        || node instanceof Cst.Throw) {
      return OPEN;
    } else if (node instanceof Cst.Ternary || node instanceof Cst.Elvis) {
      return CONDITIONAL;
    } else if (node instanceof Cst.As
        || node instanceof Cst.InstanceOf
        || node instanceof Cst.InstanceOfBinding) {
      return COMPARISON;
    } else if (node instanceof Cst.Chain chain) {
      return chain.operation() instanceof Cst.Search ? OPEN : SHIFT;
    }
    return node instanceof Cst.Range ? RANGE : POSTFIX;
  }

  public static Precedence of(BinaryOperator operator) {
    return switch (operator) {
      case MULTIPLY, DIVIDE, REMAINDER -> PRODUCT;
      case ADD, SUBTRACT -> SUM;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> SHIFT;
      case MATCH -> MATCH;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, COMPARE, IN, NOT_IN -> COMPARISON;
      case EQUAL, NOT_EQUAL, SAME, NOT_SAME -> EQUALITY;
      case BIT_AND -> BIT_AND;
      case BIT_XOR -> BIT_XOR;
      case BIT_OR -> BIT_OR;
      case AND -> AND;
      case OR -> OR;
    };
  }

  public static boolean isPostfix(UnaryOperator operator) {
    return operator == UnaryOperator.POST_INCREMENT
        || operator == UnaryOperator.POST_DECREMENT
        || operator == UnaryOperator.NOT_NULL;
  }

  @SuppressWarnings("EnumOrdinal") // The order is the meaning.
  public Precedence tighter() {
    return values()[ordinal() + 1];
  }

  public boolean isTighterThan(Precedence other) {
    return compareTo(other) > 0;
  }
}
