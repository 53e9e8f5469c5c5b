package marcel.lsp;

import marcel.lexer.Source;
import marcel.lexer.Span;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Between offsets and the protocol's lines and columns. Both count UTF-16 units. */
final class Positions {
  private Positions() {}

  /** As the protocol says, a position past the end of its line or text means that end. */
  static int offsetOf(Source source, Position position) {
    if (position.getLine() >= source.line(source.text().length())) {
      return source.text().length();
    }
    Span line = source.lineSpan(Math.max(0, position.getLine()) + 1);
    return line.start() + Math.clamp(position.getCharacter(), 0, line.length());
  }

  static Span spanOf(Source source, Range range) {
    Required.parameter("range", range);
    int start = offsetOf(source, Required.parameter("start", range.getStart()));
    int end = offsetOf(source, Required.parameter("end", range.getEnd()));
    return new Span(Math.min(start, end), Math.max(start, end));
  }

  static Position of(Source source, int offset) {
    int line = source.line(offset);
    return new Position(line - 1, offset - source.lineSpan(line).start());
  }

  static Range of(Source source, Span span) {
    return new Range(of(source, span.start()), of(source, span.end()));
  }
}
