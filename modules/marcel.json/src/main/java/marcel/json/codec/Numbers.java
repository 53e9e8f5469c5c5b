package marcel.json.codec;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The smallest class that holds a number exactly. */
public final class Numbers {
  /** A double keeps any decimal of this many digits. */
  private static final int SAFE_LENGTH = 15;

  private Numbers() {}

  public static Number whole(BigInteger value) {
    if (value.bitLength() < Integer.SIZE) {
      return value.intValue();
    }
    return value.bitLength() < Long.SIZE ? (Number) value.longValue() : value;
  }

  /** {@return a {@code Double}, unless it would print as another value} */
  public static Number decimal(String text) {
    double near = Double.parseDouble(text);
    if (text.length() <= SAFE_LENGTH && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
      return near;
    }
    BigDecimal exact = exact(text);
    return Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0
        ? (Number) near
        : exact;
  }

  public static BigDecimal exact(String text) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw new NumberFormatException("the exponent of " + text + " is out of range");
    }
  }
}
