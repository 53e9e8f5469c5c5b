package marcel.lang.methods;

import java.util.ArrayList;
import java.util.List;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/** The methods that shape text for display. A width counts {@code char}s, as a length does. */
@ExtensionClass
@Since(2)
public final class TextLayoutMethods {
  private TextLayoutMethods() {}

  /** Returns the text with its first letter in title case, whatever the locale. */
  public static String capitalize(CharSequence self) {
    String text = self.toString();
    return text.isEmpty() ? text : withFirst(text, Character.toTitleCase(text.codePointAt(0)));
  }

  /** Returns the text with its first letter in lower case, whatever the locale. */
  public static String uncapitalize(CharSequence self) {
    String text = self.toString();
    return text.isEmpty() ? text : withFirst(text, Character.toLowerCase(text.codePointAt(0)));
  }

  /** Puts spaces before the text until it has the width. */
  public static String padLeft(CharSequence self, int width) {
    return padLeft(self, width, " ");
  }

  /** The same, with another character. */
  public static String padLeft(CharSequence self, int width, char padding) {
    return padLeft(self, width, String.valueOf(padding));
  }

  /** The same, with a text that is repeated and cut to fit. */
  public static String padLeft(CharSequence self, int width, CharSequence padding) {
    return fill(missing(self, width), padding) + self;
  }

  /** Puts spaces after the text until it has the width. */
  public static String padRight(CharSequence self, int width) {
    return padRight(self, width, " ");
  }

  /** The same, with another character. */
  public static String padRight(CharSequence self, int width, char padding) {
    return padRight(self, width, String.valueOf(padding));
  }

  /** The same, with a text that is repeated and cut to fit. */
  public static String padRight(CharSequence self, int width, CharSequence padding) {
    return self + fill(missing(self, width), padding);
  }

  /** Puts spaces around the text until it has the width. An odd one goes after it. */
  public static String center(CharSequence self, int width) {
    return center(self, width, " ");
  }

  /** The same, with another character. */
  public static String center(CharSequence self, int width, char padding) {
    return center(self, width, String.valueOf(padding));
  }

  /** The same, with a text that is repeated and cut to fit. */
  public static String center(CharSequence self, int width, CharSequence padding) {
    int missing = missing(self, width);
    return fill(missing / 2, padding) + self + fill(missing - missing / 2, padding);
  }

  /** {@code text * count}: the text, repeated. The count must not be negative. */
  public static String multiply(CharSequence self, int count) {
    return self.toString().repeat(count);
  }

  /**
   * Removes the indent that all lines share, blank ones aside, and a blank first and last line. The
   * lines are joined by {@code \n}.
   */
  public static String trimIndent(CharSequence self) {
    List<String> lines = TextPartMethods.splitAtLineBreaks(self.toString());
    int shared = Integer.MAX_VALUE;
    for (String line : lines) {
      shared = isBlank(line) ? shared : Math.min(shared, indent(line));
    }
    List<String> trimmed = new ArrayList<>(lines.size());
    for (int index = 0; index < lines.size(); index++) {
      String line = lines.get(index);
      boolean isEdge = index == 0 || index == lines.size() - 1;
      if (!isEdge || !isBlank(line)) {
        trimmed.add(line.substring(Math.min(shared, line.length())));
      }
    }
    return String.join("\n", trimmed);
  }

  private static String withFirst(String text, int codePoint) {
    int rest = text.offsetByCodePoints(0, 1);
    return new StringBuilder()
        .appendCodePoint(codePoint)
        .append(text, rest, text.length())
        .toString();
  }

  private static int missing(CharSequence text, int width) {
    return Math.max(width, text.length()) - text.length();
  }

  private static String fill(int length, CharSequence padding) {
    if (padding.length() == 0) {
      throw new IllegalArgumentException("The padding is empty");
    }
    StringBuilder fill = new StringBuilder(length);
    for (int index = 0; index < length; index++) {
      fill.append(padding.charAt(index % padding.length()));
    }
    return fill.toString();
  }

  private static boolean isBlank(String line) {
    return indent(line) == line.length();
  }

  private static int indent(String line) {
    int indent = 0;
    while (indent < line.length() && Character.isWhitespace(line.charAt(indent))) {
      indent++;
    }
    return indent;
  }
}
