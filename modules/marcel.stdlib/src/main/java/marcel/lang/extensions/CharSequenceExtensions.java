package marcel.lang.extensions;

import marcel.lang.compile.ExtensionClass;

/** Parses text as a number. Text that is none throws {@link NumberFormatException}. */
@ExtensionClass
public final class CharSequenceExtensions {
  private CharSequenceExtensions() {}

  /** Parses the text as {@link Integer#parseInt(String)} does. */
  public static int toInt(CharSequence self) {
    return Integer.parseInt(self.toString());
  }

  /** Parses the text as {@link Long#parseLong(String)} does. */
  public static long toLong(CharSequence self) {
    return Long.parseLong(self.toString());
  }

  /** Parses the text as {@link Float#parseFloat} does. */
  public static float toFloat(CharSequence self) {
    return Float.parseFloat(self.toString());
  }

  /** Parses the text as {@link Double#parseDouble} does. */
  public static double toDouble(CharSequence self) {
    return Double.parseDouble(self.toString());
  }
}
