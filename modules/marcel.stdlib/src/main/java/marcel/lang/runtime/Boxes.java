package marcel.lang.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Widens and compares boxed numbers by their class at run time. A value that is known as a {@code
 * Long} may be an {@code Integer}, which came in through a raw type.
 */
public final class Boxes {
  // The ranks of numbers, in the order in which they widen.
  private static final int NONE = 0;
  private static final int BYTE = 1;
  private static final int SHORT = 2;
  private static final int INT = 3;
  private static final int LONG = 4;
  private static final int FLOAT = 5;
  private static final int DOUBLE = 6;
  private static final int BIG = 7;

  private Boxes() {}

  /** Casts the value to {@code Short}, after widening a narrower number. */
  public static @Nullable Short toShort(@Nullable Object value) {
    return (Short) (value instanceof Short ? value : widened(value, Short.class));
  }

  /** Casts the value to {@code Integer}, after widening a narrower number. */
  public static @Nullable Integer toInteger(@Nullable Object value) {
    return (Integer) (value instanceof Integer ? value : widened(value, Integer.class));
  }

  /** Casts the value to {@code Long}, after widening a narrower number. */
  public static @Nullable Long toLong(@Nullable Object value) {
    return (Long) (value instanceof Long ? value : widened(value, Long.class));
  }

  /** Casts the value to {@code Float}, after widening a narrower number. */
  public static @Nullable Float toFloat(@Nullable Object value) {
    return (Float) (value instanceof Float ? value : widened(value, Float.class));
  }

  /** Casts the value to {@code Double}, after widening a narrower number. */
  public static @Nullable Double toDouble(@Nullable Object value) {
    return (Double) (value instanceof Double ? value : widened(value, Double.class));
  }

  /** Casts the value to {@code BigInteger}, after converting a whole number. */
  public static @Nullable BigInteger toBigInteger(@Nullable Object value) {
    return value instanceof Number number
            && boxRank(number.getClass()) != NONE
            && !isFloating(number)
        ? BigInteger.valueOf(number.longValue())
        : (BigInteger) value;
  }

  /** Casts the value to {@code BigDecimal}, after converting a number by the digits it prints. */
  public static @Nullable BigDecimal toBigDecimal(@Nullable Object value) {
    return value instanceof Number && !(value instanceof BigDecimal) && rank(value) != NONE
        ? new BigDecimal(value.toString())
        : (BigDecimal) value;
  }

  /** Returns a narrower numeric box widened to {@code box}, and any other value as it is. */
  public static @Nullable Object widened(@Nullable Object value, Class<?> box) {
    if (!(value instanceof Number number)) {
      return value;
    }
    int from = boxRank(number.getClass());
    int to = boxRank(box);
    if (from == NONE || from >= to) {
      return value;
    }
    return switch (to) {
      case SHORT -> Short.valueOf(number.shortValue());
      case INT -> Integer.valueOf(number.intValue());
      case LONG -> Long.valueOf(number.longValue());
      case FLOAT -> Float.valueOf(number.floatValue());
      default -> Double.valueOf(number.doubleValue());
    };
  }

  /**
   * Returns whether two numbers of different classes have the same value, as {@link #order} sees
   * it. Null equals only null, and all other values are compared by {@code equals}.
   */
  public static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return left == null && right == null;
    }
    boolean areMixedNumbers =
        left.getClass() != right.getClass() && rank(left) != NONE && rank(right) != NONE;
    return areMixedNumbers ? order(left, right) == 0 : left.equals(right);
  }

  /**
   * Returns a negative number, zero or a positive one as {@code left} is less than, equal to or
   * greater than {@code right}. It is NaN if either is, so that every comparison with zero fails.
   *
   * <p>Boxes are promoted as Java's operators promote primitives, and a character counts as its
   * code. Against a {@code BigDecimal} or {@code BigInteger} nothing is rounded. All other values
   * are compared by {@code compareTo}.
   */
  @SuppressWarnings("unchecked") // A value of the wrong type fails in compareTo, as in Java.
  public static double order(Object left, Object right) {
    int leftRank = rank(left);
    int rightRank = rank(right);
    if (leftRank == NONE || rightRank == NONE) {
      return ((Comparable<Object>) left).compareTo(right);
    }
    Number first = number(left);
    Number second = number(right);
    return switch (Math.max(leftRank, rightRank)) {
      case BIG -> orderBig(first, second);
      case DOUBLE -> orderDoubles(first.doubleValue(), second.doubleValue());
      case FLOAT -> orderDoubles(first.floatValue(), second.floatValue());
      default -> Long.compare(first.longValue(), second.longValue());
    };
  }

  private static double orderDoubles(double left, double right) {
    return left < right ? -1 : left > right ? 1 : left == right ? 0 : Double.NaN;
  }

  private static double orderBig(Number left, Number right) {
    // A big number may be too large for a double, but it is still less than infinity.
    if (isFloating(left) && !Double.isFinite(left.doubleValue())) {
      return left.doubleValue();
    } else if (isFloating(right) && !Double.isFinite(right.doubleValue())) {
      return -right.doubleValue();
    }
    return decimal(left, right).compareTo(decimal(right, left));
  }

  private static BigDecimal decimal(Number number, Number other) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    } else if (number instanceof BigInteger integer) {
      return new BigDecimal(integer);
    } else if (!isFloating(number)) {
      return BigDecimal.valueOf(number.longValue());
    }
    // Against a decimal, 0.1 means the digits that it prints, not the nearest binary fraction.
    double value = number.doubleValue();
    return other instanceof BigDecimal ? BigDecimal.valueOf(value) : new BigDecimal(value);
  }

  private static boolean isFloating(Number number) {
    return number instanceof Double || number instanceof Float;
  }

  private static Number number(Object value) {
    return value instanceof Character character ? Integer.valueOf(character) : (Number) value;
  }

  private static int rank(Object value) {
    if (!(value instanceof Number)) {
      return value instanceof Character ? INT : NONE;
    }
    int rank = boxRank(value.getClass());
    boolean isBig = rank == NONE && (value instanceof BigDecimal || value instanceof BigInteger);
    return isBig ? BIG : rank;
  }

  private static int boxRank(Class<?> type) {
    if (type == Integer.class) {
      return INT;
    } else if (type == Long.class) {
      return LONG;
    } else if (type == Double.class) {
      return DOUBLE;
    } else if (type == Float.class) {
      return FLOAT;
    } else if (type == Short.class) {
      return SHORT;
    }
    return type == Byte.class ? BYTE : NONE;
  }
}
