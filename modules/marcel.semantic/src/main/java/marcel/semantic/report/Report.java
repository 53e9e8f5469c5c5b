package marcel.semantic.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.Index;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.symbol.Symbol;
import org.jspecify.annotations.Nullable;

/** Collects what one pass finds in one file: its errors, and what its names stand for. */
public final class Report {
  /** Looking for a near name reads every name, and no reader gets past this many errors. */
  private static final int MOST_SUGGESTIONS = 100;

  /** An unknown name, and where to look for the one that was meant. */
  private record Search(Cst.Name name, Supplier<? extends Collection<String>> known) {}

  private final Source source;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final List<Index.Reference> references = new ArrayList<>();
  private final Set<String> reported = new HashSet<>();
  private final Set<String> wordsOfBrokenCode = new HashSet<>();
  private final IdentityHashMap<Diagnostic, Search> postponed = new IdentityHashMap<>();
  private boolean postpones;
  private int suggestions;
  private @Nullable Problem errorsAs;

  public Report(Source source) {
    this.source = source;
  }

  /** Reports an error, unless its line has the same one already, as {@code Foo f = new Foo()}. */
  public void error(Problem problem, Span span, String message, Diagnostic.Hint... hints) {
    add(errorOrWarning(problem, span, message, List.of(hints)));
  }

  private Diagnostic errorOrWarning(
      Problem problem, Span span, String message, List<Diagnostic.Hint> hints) {
    return errorsAs == null
        ? new Diagnostic(Diagnostic.Severity.ERROR, problem, source, span, message, hints)
        : new Diagnostic(Diagnostic.Severity.WARNING, errorsAs, source, span, message, hints);
  }

  /** Warns of code that is valid, but unlikely to do what its author meant. */
  public void likelyMistake(Span span, String message, String help) {
    warn(Problem.LIKELY_MISTAKE, span, message, List.of(new Diagnostic.Help(help)));
  }

  /** The same with a fix, which puts {@code replacement} at the span. */
  public void likelyMistake(Span span, String message, String help, String replacement) {
    warn(
        Problem.LIKELY_MISTAKE,
        span,
        message,
        List.of(new Diagnostic.Fix(help, span, replacement)));
  }

  public void warn(Problem problem, Span span, String message, List<Diagnostic.Hint> hints) {
    add(new Diagnostic(Diagnostic.Severity.WARNING, problem, source, span, message, hints));
  }

  /** {@return what {@code work} gives} Its errors are only warnings, of this problem. */
  public <T> T withErrorsAs(Problem warning, Supplier<T> work) {
    Problem outer = errorsAs;
    errorsAs = warning;
    T result = work.get();
    errorsAs = outer;
    return result;
  }

  /** Takes back what was said of one name, which is about to be read in another way. */
  public void retract(Span name) {
    diagnostics.removeIf(found -> found.isNote() && found.span().equals(name));
    for (int i = references.size() - 1; i >= 0; i--) {
      if (references.get(i).span().equals(name)) {
        references.remove(i);
        return;
      }
    }
  }

  private void add(Diagnostic error) {
    if (reported.add(
        source.line(error.span().start()) + ":" + error.severity() + error.message())) {
      diagnostics.add(error);
    }
  }

  /** Adds what was found in another part of the file. */
  public void addAll(Report part) {
    references.addAll(part.references);
    for (Diagnostic error : List.copyOf(part.diagnostics)) {
      Search search = part.postponed.get(error);
      add(search == null ? error : withSuggestion(error, search));
    }
  }

  /** Leaves near names to the report that will {@link #addAll add} this, so one limit holds. */
  public void postponeSuggestions() {
    postpones = true;
  }

  /** Reports a name that means nothing here, and the nearest of the names that would. */
  public void unknown(
      Problem problem,
      Cst.Name name,
      String message,
      Supplier<? extends Collection<String>> known,
      Diagnostic.Hint... hints) {
    if (name.isMissing() || wordsOfBrokenCode.contains(name.text())) {
      return;
    }
    List<Diagnostic.Hint> all = new ArrayList<>(List.of(hints));
    String library = OptionalLibraries.packageOf(name.text());
    if (library != null && all.isEmpty() && problem != Problem.UNKNOWN_MEMBER) {
      all.add(new Diagnostic.Help("add 'import " + library + "." + name.text() + "'"));
    }
    Search search = new Search(name, known);
    Diagnostic error = errorOrWarning(problem, name.span(), message, all);
    if (postpones) {
      postponed.put(error, search);
      suggestions++;
      add(error);
    } else {
      add(withSuggestion(error, search));
    }
  }

  private Diagnostic withSuggestion(Diagnostic error, Search search) {
    String typed = search.name().text();
    Collection<String> names = wantsSuggestions() ? search.known().get() : List.of();
    String nearest = Spelling.nearest(typed, names);
    suggestions++;
    if (nearest == null) {
      return error;
    }
    List<Diagnostic.Hint> hints = new ArrayList<>(error.hints());
    hints.add(new Diagnostic.Fix("did you mean '" + nearest + "'?", error.span(), nearest));
    String rival = Spelling.rivalOf(nearest, typed, names);
    if (rival != null) {
      hints.add(new Diagnostic.Fix("or '" + rival + "'?", error.span(), rival));
    }
    return new Diagnostic(
        error.severity(), error.problem(), source, error.span(), error.message(), hints);
  }

  /** {@return whether one more error is worth the search for what was meant} */
  public boolean wantsSuggestions() {
    return suggestions < MOST_SUGGESTIONS;
  }

  /** {@return the name that was probably meant, if that is still worth looking for; or null} */
  public @Nullable String nearest(String typed, Supplier<? extends Collection<String>> known) {
    return wantsSuggestions() ? Spelling.nearest(typed, known.get()) : null;
  }

  /** Reports the later of two declarations. */
  public void duplicate(Span later, String message, Span earlier) {
    error(
        Problem.DUPLICATE, later, message, new Diagnostic.Related("first declared here", earlier));
  }

  /**
   * Notes text that the parser gave up on. It and the rest of its line may declare any of their
   * words, so none is unknown.
   */
  public void broken(Span span) {
    String text =
        source
            .text()
            .substring(
                span.start(), Math.max(span.end(), source.lineSpan(source.line(span.end())).end()));

    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || !Character.isJavaIdentifierPart(text.charAt(i))) {
        wordsOfBrokenCode.add(text.substring(start, i));
        start = i + 1;
      }
    }
  }

  /** Records the meaning of a name. */
  public void refer(Span span, Symbol symbol) {
    references.add(new Index.Reference(span, symbol));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public List<Index.Reference> references() {
    return references;
  }

  /** Reports an error, and gives the node that stands for what was wrong. */
  public Expression fail(Problem problem, Span span, String message, Diagnostic.Hint... hints) {
    error(problem, span, message, hints);
    return new Invalid(span);
  }

  /** Reports an error, with a way out if there is one. */
  public Expression fail(Problem problem, Span span, String message, @Nullable String help) {
    return help == null
        ? fail(problem, span, message)
        : fail(problem, span, message, new Diagnostic.Help(help));
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR);
  }

  /** {@return whether an error has been reported in this piece of the file} */
  public boolean hasErrorWithin(Span span) {
    return diagnostics.stream()
        .anyMatch(
            found ->
                found.severity() == Diagnostic.Severity.ERROR
                    && span.touches(found.span().start()));
  }

  public Source source() {
    return source;
  }
}
