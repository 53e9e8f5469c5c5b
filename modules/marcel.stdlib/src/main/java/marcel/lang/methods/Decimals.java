package marcel.lang.methods;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** Turns other numbers into decimals, and divides and rounds those. */
final class Decimals {
  private Decimals() {}

  static BigDecimal of(long number) {
    return BigDecimal.valueOf(number);
  }

  static BigDecimal of(BigInteger number) {
    return new BigDecimal(number);
  }

  /** Goes by the text, so 0.1f is 0.1 and not the double that it widens to. */
  static BigDecimal of(float number) {
    requireFinite(number);
    return new BigDecimal(Float.toString(number));
  }

  static BigDecimal of(double number) {
    requireFinite(number);
    return BigDecimal.valueOf(number);
  }

  /** Exact if it can be, and otherwise of 34 digits. */
  static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
    try {
      return dividend.divide(divisor);
    } catch (ArithmeticException endless) {
      // A division by zero throws again here.
      return dividend.divide(divisor, MathContext.DECIMAL128);
    }
  }

  /** Rounds half up to at most that many places. */
  static BigDecimal rounded(BigDecimal number, int places) {
    // Either shortcut spares setScale a power of ten with as many digits as there are places.
    if (places >= number.scale()) {
      return number;
    } else if (places < number.scale() - number.precision()) {
      return BigDecimal.ZERO;
    }
    return number.setScale(places, RoundingMode.HALF_UP);
  }

  private static void requireFinite(double number) {
    if (!Double.isFinite(number)) {
      throw new ArithmeticException(number + " is no decimal number");
    }
  }
}
