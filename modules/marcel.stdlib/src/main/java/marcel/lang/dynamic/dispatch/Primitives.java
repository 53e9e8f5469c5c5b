package marcel.lang.dynamic.dispatch;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import marcel.util.primitives.collections.DoubleCollection;
import marcel.util.primitives.collections.FloatCollection;
import marcel.util.primitives.collections.LongCollection;
import org.jspecify.annotations.Nullable;

/** Java's unboxing and widening, applied at run time to values that arrive boxed. */
public final class Primitives {
  // The numbers come first, each before those that it widens to.
  private static final List<Class<?>> TYPES =
      Arrays.asList(
          byte.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class,
          char.class,
          boolean.class);
  private static final List<Class<?>> BOXES =
      Arrays.asList(
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          Character.class,
          Boolean.class);
  private static final int NUMBER_COUNT = 6;

  private Primitives() {}

  /** Returns whether a variable of the type can hold the value, unboxed and widened if need be. */
  static boolean accepts(Class<?> type, @Nullable Object value) {
    if (value == null || !type.isPrimitive()) {
      return value == null ? !type.isPrimitive() : type.isInstance(value);
    }
    int rank = BOXES.indexOf(value.getClass());
    return rank >= 0 && widens(TYPES.get(rank), type);
  }

  /** Returns whether two primitive types are the same, or the first is a narrower number. */
  static boolean widens(Class<?> from, Class<?> to) {
    int target = TYPES.indexOf(to);
    return from.equals(to) || (target < NUMBER_COUNT && TYPES.indexOf(from) < target);
  }

  /** Widens a number to what a primitive collection holds; returns anything else as it is. */
  public static @Nullable Object widenFor(Collection<?> collection, @Nullable Object element) {
    if (element instanceof Number number) {
      if (collection instanceof LongCollection && accepts(long.class, number)) {
        return number.longValue();
      } else if (collection instanceof FloatCollection && accepts(float.class, number)) {
        return number.floatValue();
      } else if (collection instanceof DoubleCollection && accepts(double.class, number)) {
        return number.doubleValue();
      }
    }
    return element;
  }
}
