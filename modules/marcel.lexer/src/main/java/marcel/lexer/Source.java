package marcel.lexer;

import java.util.Arrays;

/** A named text. Lines end at LF, CRLF or CR; lines and columns count from 1. */
public final class Source {
  private final String name;
  private final String text;
  private final int[] lineStarts;

  private Source(String name, String text) {
    this.name = name;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  /**
   * {@return a source}
   *
   * @param name what diagnostics call it, usually a path; a script's class is named after it
   * @param text the whole text
   */
  public static Source of(String name, String text) {
    return new Source(name, text);
  }

  /** {@return the name given to {@link #of}} */
  public String name() {
    return name;
  }

  /** {@return the name without its folders, as stack traces show it} */
  public String fileName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  }

  /** {@return the whole text} */
  public String text() {
    return text;
  }

  /**
   * {@return the text under {@code span}}
   *
   * @param span a place in this source
   */
  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /**
   * {@return the line that holds {@code offset}}
   *
   * @param offset in UTF-16 units, from 0 to the length of the text
   */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * {@return the column of {@code offset}, in code points; a byte-order mark takes none}
   *
   * @param offset in UTF-16 units, from 0 to the length of the text
   */
  public int column(int offset) {
    int start = lineStarts[line(offset) - 1];
    boolean afterMark = start == 0 && offset > 0 && text.charAt(0) == '\uFEFF';
    return text.codePointCount(afterMark ? 1 : start, offset) + 1;
  }

  /**
   * {@return the span of a line, without its line break}
   *
   * @param line its number, from 1
   */
  public Span lineSpan(int line) {
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return new Span(start, end);
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[16];
    int count = 1;
    char[] characters = text.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      char c = characters[i];
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Source source && name.equals(source.name) && text.equals(source.text);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
