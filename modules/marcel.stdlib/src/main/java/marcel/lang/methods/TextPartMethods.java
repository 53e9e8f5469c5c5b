package marcel.lang.methods;

import java.util.ArrayList;
import java.util.List;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/** The methods that measure text, and find or cut out its parts. */
@ExtensionClass
@Since(2)
public final class TextPartMethods {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private TextPartMethods() {}

  /** The property {@code length}. */
  public static int getLength(CharSequence self) {
    return self.length();
  }

  /** The property {@code size}, which text has as every sequence does. */
  public static int getSize(CharSequence self) {
    return self.length();
  }

  /** Returns whether the part occurs in the text, as a {@code String} can say itself. */
  public static boolean contains(CharSequence self, CharSequence part) {
    return self.toString().contains(part);
  }

  /** Returns the text without the prefix, or all of it if it starts otherwise. */
  public static String removePrefix(CharSequence self, CharSequence prefix) {
    String text = self.toString();
    return text.startsWith(prefix.toString()) ? text.substring(prefix.length()) : text;
  }

  /** Returns the text without the suffix, or all of it if it ends otherwise. */
  public static String removeSuffix(CharSequence self, CharSequence suffix) {
    String text = self.toString();
    return text.endsWith(suffix.toString())
        ? text.substring(0, text.length() - suffix.length())
        : text;
  }

  /** Returns what precedes the first delimiter, or all of the text if it has none. */
  public static String substringBefore(CharSequence self, CharSequence delimiter) {
    String text = self.toString();
    int index = text.indexOf(delimiter.toString());
    return index < 0 ? text : text.substring(0, index);
  }

  /** Returns what precedes the last delimiter, or all of the text if it has none. */
  public static String substringBeforeLast(CharSequence self, CharSequence delimiter) {
    String text = self.toString();
    int index = text.lastIndexOf(delimiter.toString());
    return index < 0 ? text : text.substring(0, index);
  }

  /** Returns what follows the first delimiter, or all of the text if it has none. */
  public static String substringAfter(CharSequence self, CharSequence delimiter) {
    String text = self.toString();
    int index = text.indexOf(delimiter.toString());
    return index < 0 ? text : text.substring(index + delimiter.length());
  }

  /** Returns what follows the last delimiter, or all of the text if it has none. */
  public static String substringAfterLast(CharSequence self, CharSequence delimiter) {
    String text = self.toString();
    int index = text.lastIndexOf(delimiter.toString());
    return index < 0 ? text : text.substring(index + delimiter.length());
  }

  /**
   * Returns each run of characters that are not {@linkplain Character#isWhitespace white space}.
   */
  public static List<String> words(CharSequence self) {
    String text = self.toString();
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || Character.isWhitespace(text.charAt(end))) {
        if (start < end) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      }
    }
    return words;
  }

  /** Returns the lines that a file with this text has: a last line break starts no other. */
  public static List<String> readLines(CharSequence self) {
    List<String> lines = splitAtLineBreaks(removePrefix(self, BYTE_ORDER_MARK));
    if (lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
  }

  /** Gives one part more than there are line breaks: {@code \n}, {@code \r\n} or {@code \r}. */
  static List<String> splitAtLineBreaks(String text) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    int end = 0;
    while (end < text.length()) {
      if (text.charAt(end) == '\n' || text.charAt(end) == '\r') {
        lines.add(text.substring(start, end));
        end += text.startsWith("\r\n", end) ? 2 : 1;
        start = end;
      } else {
        end++;
      }
    }
    lines.add(text.substring(start));
    return lines;
  }
}
