package marcel.tooling.editor;

import java.util.Comparator;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** A stretch of one source. */
public record Location(Source source, Span span) {
  static final Comparator<Location> READING_ORDER =
      Comparator.comparing((Location place) -> place.source().name())
          .thenComparingInt(place -> place.span().start());

  /** {@return the text there} */
  public String text() {
    return source.text(span);
  }

  /** {@return the file and line, for a message} */
  @Override
  public String toString() {
    return source.fileName() + ":" + source.line(span.start());
  }
}
