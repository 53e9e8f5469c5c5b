package marcel.transform;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.semantic.report.Suppressions;

/** Takes the findings of one site that have codes of their own. */
final class LintReport {
  private static final Pattern CODE = Pattern.compile("[\\p{L}\\d][\\p{L}\\d._:/-]*");

  private final TransformationCall call;
  private final Source source;

  // A walk meets a node twice where a statement has two readings, or generated code repeats it.
  private final Set<Diagnostic> reported = new HashSet<>();

  LintReport(TransformationCall call) {
    this.call = call;
    this.source = call.origin().source;
  }

  void add(
      Diagnostic.Severity severity,
      String code,
      Span span,
      String message,
      List<Diagnostic.Hint> hints) {
    requireCode(code);
    call.requireInFile(span);
    List<SiteOrigin> authors = authorsOf(span);
    if (severity == Diagnostic.Severity.WARNING
        && !authors.isEmpty()
        && !authors.contains(call.origin())) {
      // The user did not write that code, and cannot mend it.
      return;
    }
    List<Diagnostic.Hint> all = new ArrayList<>(List.of(new Diagnostic.Code(code)));
    for (Diagnostic.Hint hint : hints) {
      if (hint instanceof Diagnostic.Related related) {
        call.requireInFile(related.span());
      } else if (hint instanceof Diagnostic.Fix fix) {
        call.requireInFile(fix.span());
      }
      if (!(hint instanceof Diagnostic.Fix fix) || authorsOf(fix.span()).isEmpty()) {
        all.add(hint);
      }
    }
    Diagnostic finding =
        new Diagnostic(
            severity,
            Problem.TRANSFORMATION,
            source,
            authors.isEmpty() ? span : authors.getFirst().place,
            Objects.requireNonNull(message),
            all);
    if (reported.add(finding)) {
      call.findings().addAll(Suppressions.apply(List.of(finding), call.scope().file()));
    }
  }

  private List<SiteOrigin> authorsOf(Span span) {
    return call.state().provenance().sitesOf(source, span);
  }

  private static void requireCode(String code) {
    if (!CODE.matcher(code).matches()) {
      throw new IllegalArgumentException("'" + code + "' is no code; one looks like 'empty-catch'");
    }
    for (Problem problem : Problem.values()) {
      if (problem.code().equals(code)) {
        throw new IllegalArgumentException("'" + code + "' is a code of the compiler");
      }
    }
  }
}
