package marcel.parser.tokens;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;

/** The parser's errors. A second one on a line mostly echoes the first, so it is dropped. */
public final class SyntaxErrors {
  private final Source source;
  private final List<Diagnostic> errors = new ArrayList<>();
  private final BitSet spentLines = new BitSet();
  private boolean reportedTooLarge;

  /** Starts with no errors. */
  public SyntaxErrors(Source source) {
    this.source = source;
  }

  /** Keeps quiet about a line whose mistake the lexer has reported. */
  void silence(Span place) {
    spentLines.set(source.line(place.start()));
  }

  void add(Problem problem, Span span, String message, List<Diagnostic.Hint> hints) {
    int line = source.line(span.start());
    boolean isTooLarge = problem == Problem.TOO_LARGE;
    if (spentLines.get(line) || (isTooLarge && reportedTooLarge)) {
      return;
    }
    spentLines.set(line);
    reportedTooLarge |= isTooLarge;
    errors.add(new Diagnostic(Diagnostic.Severity.ERROR, problem, source, span, message, hints));
  }

  /** {@return the errors in source order} */
  public List<Diagnostic> sorted() {
    if (errors.size() > 1) {
      errors.sort(Comparator.comparingInt(error -> error.span().start()));
    }
    return errors;
  }
}
