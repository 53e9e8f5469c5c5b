package marcel.fuzz.generator.model;

import static marcel.fuzz.generator.model.Precedence.EQUALITY;
import static marcel.fuzz.generator.model.Precedence.OR;
import static marcel.fuzz.generator.model.Precedence.PRODUCT;
import static marcel.fuzz.generator.model.Precedence.RELATIONAL;
import static marcel.fuzz.generator.model.Precedence.SHIFT;
import static marcel.fuzz.generator.model.Precedence.SUM;

import java.util.Arrays;

/** How tightly Marcel's operators bind, loosest first. */
public enum Precedence {
  LOOSEST,
  CONDITIONAL,
  OR,
  AND,
  BIT_OR,
  BIT_XOR,
  BIT_AND,
  EQUALITY,
  RELATIONAL,
  SHIFT,
  RANGE,
  SUM,
  PRODUCT,
  PREFIX,
  POSTFIX;

  public static Precedence of(String operator) {
    return switch (operator) {
      case "*", "/", "%" -> PRODUCT;
      case "+", "-" -> SUM;
      case "<<", ">>", ">>>" -> SHIFT;
      case "<", "<=", ">", ">=", "<=>" -> RELATIONAL;
      case "==", "!=", "===", "!==" -> EQUALITY;
      case "&" -> BIT_AND;
      case "^" -> BIT_XOR;
      case "|" -> BIT_OR;
      case "&&" -> AND;
      case "||" -> OR;
      default -> throw new IllegalArgumentException(operator);
    };
  }

  /** The operator between its operands, with only the parentheses that it needs. */
  public static String join(Expression left, String operator, Expression right) {
    Precedence own = of(operator);
    Precedence tighter =
        Arrays.stream(values()).filter(other -> other.compareTo(own) > 0).findFirst().orElseThrow();
    return left.at(own) + " " + operator + " " + right.at(tighter);
  }
}
