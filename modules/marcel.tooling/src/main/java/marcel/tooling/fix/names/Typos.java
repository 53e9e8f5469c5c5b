package marcel.tooling.fix.names;

import java.util.Arrays;
import java.util.Locale;

/** Tells a slip of the fingers from another name that happens to be near. */
final class Typos {
  /** Among shorter names, any two are near. */
  private static final int SHORTEST_NAME = 4;

  private Typos() {}

  /** {@return whether the names differ in case, or by one letter or one swap and nothing else} */
  static boolean isCertain(String written, String meant) {
    String typed = written.toLowerCase(Locale.ROOT);
    String name = meant.toLowerCase(Locale.ROOT);
    if (ForeignCalls.has(written)) {
      return false;
    }
    int first = Arrays.mismatch(typed.toCharArray(), name.toCharArray());
    if (first < 0) {
      // The class Stack is not the variable stack.
      return written.charAt(0) == meant.charAt(0) || Character.isUpperCase(meant.charAt(0));
    }
    int shared = 0;
    while (shared < Math.min(typed.length(), name.length()) - first
        && typed.charAt(typed.length() - 1 - shared) == name.charAt(name.length() - 1 - shared)) {
      shared++;
    }
    String wrong = typed.substring(first, typed.length() - shared);
    String right = name.substring(first, name.length() - shared);
    if (name.length() < SHORTEST_NAME || !(wrong + right).matches("\\p{L}+")) {
      return false;
    }
    if (wrong.length() == 2 && right.contentEquals(new StringBuilder(wrong).reverse())) {
      return true;
    }
    // These pairs are two names: getSize and setSize, item and items, startX and startY.
    boolean isEnding =
        shared == 0
            && ((wrong + right).matches("[sd]")
                || Character.isUpperCase(written.charAt(written.length() - 1))
                || Character.isUpperCase(meant.charAt(meant.length() - 1)));
    return wrong.length() <= 1 && right.length() <= 1 && first > 0 && !isEnding;
  }
}
