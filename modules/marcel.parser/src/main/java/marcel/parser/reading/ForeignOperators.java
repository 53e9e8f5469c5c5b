package marcel.parser.reading;

import org.jspecify.annotations.Nullable;

/**
 * Words that are operators in other languages. The parser stops at {@code a > 0 and b}, but {@code
 * a and b} reads as the call {@code a(and(b))}, which only the checker can reject.
 */
public final class ForeignOperators {
  private ForeignOperators() {}

  /** {@return what to write in place of such a word; null for any other} */
  public static @Nullable String advice(String word) {
    return switch (word) {
      case "and" -> "write &&";
      case "or" -> "write ||";
      case "is" -> "write instanceof";
      case "until" -> "write a..<b";
      case "downTo" -> "write a..b, which counts down if a is the greater";
      default -> null;
    };
  }
}
