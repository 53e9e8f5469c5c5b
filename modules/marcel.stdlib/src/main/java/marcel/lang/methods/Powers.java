package marcel.lang.methods;

/** Raises whole numbers to a power. */
final class Powers {
  private Powers() {}

  static long exact(long base, int exponent) {
    if (exponent < 0) {
      throw new ArithmeticException(
          "A whole number has no power " + exponent + "; give the exponent as a double");
    }
    long result = 1;
    long square = base;
    for (int remaining = exponent; remaining > 0; remaining >>= 1) {
      if ((remaining & 1) == 1) {
        result = Math.multiplyExact(result, square);
      }
      // The last square is never used, so its overflow is no fault.
      if (remaining > 1) {
        square = Math.multiplyExact(square, square);
      }
    }
    return result;
  }
}
