package marcel.lang.extensions;

import marcel.lang.compile.ExtensionClass;

/**
 * The extension methods of {@code Character}. Parsing reads the character as text, not as its code.
 */
@ExtensionClass
public final class CharacterExtensions {
  private CharacterExtensions() {}

  /** See {@link Character#isDigit(char)}. */
  public static boolean isDigit(Character self) {
    return Character.isDigit(self);
  }

  /** See {@link Character#isLetter(char)}. */
  public static boolean isLetter(Character self) {
    return Character.isLetter(self);
  }

  /** See {@link Character#isLetterOrDigit(char)}. */
  public static boolean isLetterOrDigit(Character self) {
    return Character.isLetterOrDigit(self);
  }

  /** See {@link Character#isLowerCase(char)}. */
  public static boolean isLowerCase(Character self) {
    return Character.isLowerCase(self);
  }

  /** See {@link Character#isUpperCase(char)}. */
  public static boolean isUpperCase(Character self) {
    return Character.isUpperCase(self);
  }

  /** See {@link Character#isTitleCase(char)}. */
  public static boolean isTitleCase(Character self) {
    return Character.isTitleCase(self);
  }

  /** See {@link Character#isWhitespace(char)}. */
  public static boolean isWhitespace(Character self) {
    return Character.isWhitespace(self);
  }

  /** See {@link Character#isSpaceChar(char)}. */
  public static boolean isSpaceChar(Character self) {
    return Character.isSpaceChar(self);
  }

  /** See {@link Character#isISOControl(char)}. */
  public static boolean isISOControl(Character self) {
    return Character.isISOControl(self);
  }

  /** See {@link Character#isDefined(char)}. */
  public static boolean isDefined(Character self) {
    return Character.isDefined(self);
  }

  /** See {@link Character#isSurrogate(char)}. */
  public static boolean isSurrogate(Character self) {
    return Character.isSurrogate(self);
  }

  /** See {@link Character#isHighSurrogate(char)}. */
  public static boolean isHighSurrogate(Character self) {
    return Character.isHighSurrogate(self);
  }

  /** See {@link Character#isLowSurrogate(char)}. */
  public static boolean isLowSurrogate(Character self) {
    return Character.isLowSurrogate(self);
  }

  /** See {@link Character#toLowerCase(char)}. */
  public static char toLowerCase(Character self) {
    return Character.toLowerCase(self);
  }

  /** See {@link Character#toUpperCase(char)}. */
  public static char toUpperCase(Character self) {
    return Character.toUpperCase(self);
  }

  /** See {@link Character#toTitleCase(char)}. */
  public static char toTitleCase(Character self) {
    return Character.toTitleCase(self);
  }

  /** See {@link Character#toString(char)}. */
  public static String toString(Character self) {
    return Character.toString(self);
  }

  /** Parses the character as {@link Integer#parseInt(String)} does. */
  public static int toInt(Character self) {
    return Integer.parseInt(toString(self));
  }

  /** Parses the character as {@link Long#parseLong(String)} does. */
  public static long toLong(Character self) {
    return Long.parseLong(toString(self));
  }

  /** Parses the character as {@link Float#parseFloat(String)} does. */
  public static float toFloat(Character self) {
    return Float.parseFloat(toString(self));
  }

  /** Parses the character as {@link Double#parseDouble(String)} does. */
  public static double toDouble(Character self) {
    return Double.parseDouble(toString(self));
  }
}
