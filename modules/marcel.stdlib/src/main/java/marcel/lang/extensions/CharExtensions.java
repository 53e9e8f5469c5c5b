package marcel.lang.extensions;

import marcel.lang.compile.ExtensionClass;

/** The extension methods of {@code char}. Parsing reads the character as text, not as its code. */
@ExtensionClass
public final class CharExtensions {
  private CharExtensions() {}

  /** See {@link Character#isDigit(char)}. */
  public static boolean isDigit(char self) {
    return Character.isDigit(self);
  }

  /** See {@link Character#isLetter(char)}. */
  public static boolean isLetter(char self) {
    return Character.isLetter(self);
  }

  /** See {@link Character#isLetterOrDigit(char)}. */
  public static boolean isLetterOrDigit(char self) {
    return Character.isLetterOrDigit(self);
  }

  /** See {@link Character#isLowerCase(char)}. */
  public static boolean isLowerCase(char self) {
    return Character.isLowerCase(self);
  }

  /** See {@link Character#isUpperCase(char)}. */
  public static boolean isUpperCase(char self) {
    return Character.isUpperCase(self);
  }

  /** See {@link Character#isTitleCase(char)}. */
  public static boolean isTitleCase(char self) {
    return Character.isTitleCase(self);
  }

  /** See {@link Character#isWhitespace(char)}. */
  public static boolean isWhitespace(char self) {
    return Character.isWhitespace(self);
  }

  /** See {@link Character#isSpaceChar(char)}. */
  public static boolean isSpaceChar(char self) {
    return Character.isSpaceChar(self);
  }

  /** See {@link Character#isISOControl(char)}. */
  public static boolean isISOControl(char self) {
    return Character.isISOControl(self);
  }

  /** See {@link Character#isDefined(char)}. */
  public static boolean isDefined(char self) {
    return Character.isDefined(self);
  }

  /** See {@link Character#isSurrogate(char)}. */
  public static boolean isSurrogate(char self) {
    return Character.isSurrogate(self);
  }

  /** See {@link Character#isHighSurrogate(char)}. */
  public static boolean isHighSurrogate(char self) {
    return Character.isHighSurrogate(self);
  }

  /** See {@link Character#isLowSurrogate(char)}. */
  public static boolean isLowSurrogate(char self) {
    return Character.isLowSurrogate(self);
  }

  /** See {@link Character#toLowerCase(char)}. */
  public static char toLowerCase(char self) {
    return Character.toLowerCase(self);
  }

  /** See {@link Character#toUpperCase(char)}. */
  public static char toUpperCase(char self) {
    return Character.toUpperCase(self);
  }

  /** See {@link Character#toTitleCase(char)}. */
  public static char toTitleCase(char self) {
    return Character.toTitleCase(self);
  }

  /** See {@link Character#toString(char)}. */
  public static String toString(char self) {
    return Character.toString(self);
  }

  /** Parses the character as {@link Integer#parseInt(String)} does. */
  public static int toInt(char self) {
    return Integer.parseInt(toString(self));
  }

  /** Parses the character as {@link Long#parseLong(String)} does. */
  public static long toLong(char self) {
    return Long.parseLong(toString(self));
  }

  /** Parses the character as {@link Float#parseFloat(String)} does. */
  public static float toFloat(char self) {
    return Float.parseFloat(toString(self));
  }

  /** Parses the character as {@link Double#parseDouble(String)} does. */
  public static double toDouble(char self) {
    return Double.parseDouble(toString(self));
  }
}
