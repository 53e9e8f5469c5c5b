package marcel.semantic.report;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;

/** The four warnings that {@code --strict} makes errors. */
public final class Strictness {
  private Strictness() {}

  /** {@return the findings about a file as they are shown: some silenced, and some made errors} */
  public static List<Diagnostic> apply(List<Diagnostic> found, Cst.File file, boolean isStrict) {
    if (!isStrict) {
      return Suppressions.apply(found, file);
    }
    // The promise rests on these two, so no annotation silences them.
    List<Diagnostic> kept =
        Suppressions.apply(asErrors(found, Problem.NULLABLE, Problem.TYPE_ARGUMENT), file);
    return asErrors(kept, Problem.MISSING_CASE, Problem.GENERAL_OVERLOAD);
  }

  private static List<Diagnostic> asErrors(List<Diagnostic> found, Problem one, Problem other) {
    List<Diagnostic> all = new ArrayList<>(found);
    all.replaceAll(
        each ->
            each.problem() == one || each.problem() == other
                ? new Diagnostic(
                    Diagnostic.Severity.ERROR,
                    each.problem(),
                    each.source(),
                    each.span(),
                    each.message(),
                    each.hints())
                : each);
    return all;
  }
}
