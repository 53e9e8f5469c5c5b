package marcel.lang.methods;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import marcel.lang.runtime.Boxes;
import org.jspecify.annotations.Nullable;

/** Reads the terms of a sum. One that is known as a box may be a narrower one, but not null. */
final class Terms {
  private Terms() {}

  static byte toByte(@Nullable Object term) {
    return (Byte) nonNull(term);
  }

  static short toShort(@Nullable Object term) {
    return nonNull(Boxes.toShort(term));
  }

  static int toInteger(@Nullable Object term) {
    return nonNull(Boxes.toInteger(term));
  }

  static long toLong(@Nullable Object term) {
    return nonNull(Boxes.toLong(term));
  }

  static float toFloat(@Nullable Object term) {
    return nonNull(Boxes.toFloat(term));
  }

  static double toDouble(@Nullable Object term) {
    return nonNull(Boxes.toDouble(term));
  }

  static BigInteger toBigInteger(@Nullable Object term) {
    return nonNull(Boxes.toBigInteger(term));
  }

  static BigDecimal toBigDecimal(@Nullable Object term) {
    return nonNull(Boxes.toBigDecimal(term));
  }

  /** What a Java caller gets from a method that only the Marcel compiler can resolve. */
  static UnsupportedOperationException noTypeChosen() {
    return new UnsupportedOperationException(
        "This 'sum' needs the type of its terms: call a method of the class that its @ByType names");
  }

  private static <T> T nonNull(@Nullable T term) {
    return Objects.requireNonNull(term, "null cannot be summed");
  }
}
