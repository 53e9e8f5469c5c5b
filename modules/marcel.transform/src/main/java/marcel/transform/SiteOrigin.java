package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;

/** One transformation at one annotation or file: what its sites at the three phases share. */
final class SiteOrigin {
  final String transformation;
  final Source source;

  /** The annotation, or the start of the file. */
  final Span place;

  /** The {@code @} alone. No written node has this span, so it tells generated code apart. */
  final Span mark;

  /** The names of the functions and constructors that were added here. */
  final List<Cst.Name> added = new ArrayList<>(0);

  /** Those of them that wait for a body. */
  final List<Cst.Name> awaitingBody = new ArrayList<>(0);

  /** What sets its fresh names apart from others in the file; 0 until one is asked for. */
  int number;

  boolean hasGenerated;

  SiteOrigin(String transformation, Source source, Span place) {
    this.transformation = transformation;
    this.source = source;
    this.place = place;
    this.mark = new Span(place.start(), Math.min(place.start() + 1, place.end()));
  }

  Diagnostic fault(String reason) {
    return Diagnostic.error(
        Problem.TRANSFORMATION,
        source,
        place,
        "the transformation " + transformation + " failed: " + reason);
  }
}
