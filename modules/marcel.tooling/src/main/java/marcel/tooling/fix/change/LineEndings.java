package marcel.tooling.fix.change;

import marcel.lexer.Source;

/** A new line ends as its neighbours do. */
public final class LineEndings {
  private LineEndings() {}

  /** {@return the line break that a source uses at an offset} */
  public static String at(Source source, int offset) {
    String text = source.text();
    int line = source.line(offset);
    int end = source.lineSpan(line).end();
    if (end == text.length() && line > 1) {
      end = source.lineSpan(line - 1).end();
    }
    return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
  }
}
