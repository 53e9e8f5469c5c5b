package marcel.fuzz.twin;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** The operators of big numbers for the twins. An operand is a big number or a boxed primitive. */
public final class Decimals {
  private Decimals() {}

  public static BigDecimal toBigDecimal(Object number) {
    return new BigDecimal(number.toString());
  }

  public static BigInteger toBigInteger(Object number) {
    return new BigInteger(number.toString());
  }

  public static Number calculate(Object left, char operator, Object right) {
    if (!isFinite(left) || !isFinite(right)) {
      throw new ArithmeticException();
    }
    Budget.allow(size(left) + size(right));
    return isWhole(left) && isWhole(right)
        ? calculate(
            toBigInteger(left),
            operator,
            toBigInteger(right),
            left instanceof BigInteger && right instanceof BigInteger)
        : calculate(toBigDecimal(left), operator, toBigDecimal(right));
  }

  /** -1, 0 or 1. How a big number compares with NaN or infinity is left open. */
  public static int order(Object left, Object right) {
    if (!isFinite(left) || !isFinite(right)) {
      Budget.abandon();
    }
    return toBigDecimal(left).compareTo(toBigDecimal(right));
  }

  private static BigInteger calculate(
      BigInteger left, char operator, BigInteger right, boolean wereBothBig) {
    return switch (operator) {
      case '+' -> left.add(right);
      case '-' -> left.subtract(right);
      case '*' -> left.multiply(right);
      case '/' -> left.divide(right);
      default -> wereBothBig ? left.mod(right) : left.remainder(right);
    };
  }

  private static BigDecimal calculate(BigDecimal left, char operator, BigDecimal right) {
    return switch (operator) {
      case '+' -> left.add(right);
      case '-' -> left.subtract(right);
      case '*' -> left.multiply(right);
      case '/' -> quotient(left, right);
      default -> left.remainder(right);
    };
  }

  private static BigDecimal quotient(BigDecimal left, BigDecimal right) {
    try {
      return left.divide(right);
    } catch (ArithmeticException inexact) {
      return left.divide(right, MathContext.DECIMAL128);
    }
  }

  private static long size(Object number) {
    BigDecimal decimal = toBigDecimal(number);
    return decimal.precision() + Math.abs((long) decimal.scale());
  }

  private static boolean isWhole(Object number) {
    return !(number instanceof BigDecimal || number instanceof Double || number instanceof Float);
  }

  private static boolean isFinite(Object number) {
    return !(number instanceof Double || number instanceof Float)
        || Double.isFinite(((Number) number).doubleValue());
  }
}
