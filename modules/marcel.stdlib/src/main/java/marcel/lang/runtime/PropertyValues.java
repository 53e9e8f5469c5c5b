package marcel.lang.runtime;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code @data}, {@code @comparable} and {@code @stringify} do with one property. The compiler
 * picks the overload, so primitives stay unboxed even where a property's type is inferred.
 */
public final class PropertyValues {
  private PropertyValues() {}

  /**
   * {@return the order of two values, as {@link Boolean#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(boolean left, boolean right) {
    return Boolean.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Byte#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(byte left, byte right) {
    return Byte.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Short#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(short left, short right) {
    return Short.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Character#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(char left, char right) {
    return Character.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Integer#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(int left, int right) {
    return Integer.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Long#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(long left, long right) {
    return Long.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Float#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(float left, float right) {
    return Float.compare(left, right);
  }

  /**
   * {@return the order of two values, as {@link Double#compare} gives it}
   *
   * @param left the first value
   * @param right the second value
   */
  public static int compare(double left, double right) {
    return Double.compare(left, right);
  }

  /**
   * {@return the order of two {@link Comparable} values, with null first}
   *
   * @param left the first value
   * @param right the second value
   */
  @SuppressWarnings("unchecked") // Marcel erases type arguments.
  public static int compare(@Nullable Object left, @Nullable Object right) {
    if (left == null || right == null) {
      return Boolean.compare(left != null, right != null);
    }
    return ((Comparable<Object>) left).compareTo(right);
  }

  /**
   * {@return whether two values are equal, as {@link Boolean#equals} does}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(boolean left, boolean right) {
    return left == right;
  }

  /**
   * {@return whether two values are equal, as {@link Integer#equals} does}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(int left, int right) {
    return left == right;
  }

  /**
   * {@return whether two values are equal, as {@link Long#equals} does}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(long left, long right) {
    return left == right;
  }

  /**
   * {@return whether two values are equal, as {@link Float#equals} does}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(float left, float right) {
    return Float.compare(left, right) == 0;
  }

  /**
   * {@return whether two values are equal, as {@link Double#equals} does}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(double left, double right) {
    return Double.compare(left, right) == 0;
  }

  /**
   * {@return whether two values are equal, arrays by their elements}
   *
   * @param left the first value
   * @param right the second value
   */
  public static boolean equal(@Nullable Object left, @Nullable Object right) {
    return Objects.deepEquals(left, right);
  }

  /**
   * {@return the hash code of the value's box}
   *
   * @param value a property's value
   */
  public static int hash(boolean value) {
    return Boolean.hashCode(value);
  }

  /**
   * {@return the hash code of the value's box}
   *
   * @param value a property's value
   */
  public static int hash(int value) {
    return Integer.hashCode(value);
  }

  /**
   * {@return the hash code of the value's box}
   *
   * @param value a property's value
   */
  public static int hash(long value) {
    return Long.hashCode(value);
  }

  /**
   * {@return the hash code of the value's box}
   *
   * @param value a property's value
   */
  public static int hash(float value) {
    return Float.hashCode(value);
  }

  /**
   * {@return the hash code of the value's box}
   *
   * @param value a property's value
   */
  public static int hash(double value) {
    return Double.hashCode(value);
  }

  /**
   * {@return the value's hash code: 0 for null, and for an array that of its elements}
   *
   * @param value a property's value
   */
  public static int hash(@Nullable Object value) {
    // As an element, an array of any type gets the right one of Arrays' nine methods.
    return isArray(value)
        ? Arrays.deepHashCode(new Object[] {value}) - 31
        : Objects.hashCode(value);
  }

  /**
   * {@return the value as text, and an array as its elements}
   *
   * @param value a property's value
   */
  public static String text(@Nullable Object value) {
    return ValueText.of(value);
  }

  private static boolean isArray(@Nullable Object value) {
    return value != null && value.getClass().isArray();
  }
}
