package marcel.tooling.fix;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.parser.Parser;
import marcel.tooling.fix.change.Change;

/**
 * The loop of {@code marcl fix} and of an editor's "fix all": check, make the changes of the first
 * {@link Step} that has any, and check again. It works on texts, and writes nothing.
 *
 * @param <X> how a check fails that cannot be made at all
 */
public final class Fixer<X extends Exception> {
  /** A chain of calls shows one wrong name a round, and no real chain is this long. */
  private static final int MOST_ROUNDS = 200;

  /** Checks sources among their siblings and libraries. */
  public interface Check<X extends Exception> {
    Checked of(List<Source> sources) throws X;
  }

  /**
   * The outcome.
   *
   * @param sources in the order in which they were given
   * @param findings what is left to say of them
   */
  public record Fixed(List<Source> sources, List<Diagnostic> findings) {}

  /** A change, told apart in a way that outlasts changes to other lines. */
  private record Attempt(String file, String line, int column, String title) {
    static Attempt of(Change change) {
      Diagnostic finding = change.finding();
      Source source = finding.source();
      return new Attempt(
          source.name(),
          source.text(source.lineSpan(finding.line())),
          source.column(change.rewrite().extent().start()),
          change.rewrite().title());
    }
  }

  private final Check<X> check;
  private final List<Step> steps = new ArrayList<>(List.of(Step.values()));
  private final boolean mayRevealErrors;
  private final Set<Attempt> failed = new HashSet<>();
  private List<Source> sources;
  private ProposedChanges proposals;

  private Fixer(List<Source> given, boolean fixesWarnings, boolean mayRevealErrors, Check<X> check)
      throws X {
    this.check = check;
    this.mayRevealErrors = mayRevealErrors;
    if (!fixesWarnings) {
      steps.remove(Step.WARNINGS);
    }
    sources = given;
    proposals = new ProposedChanges(given, check.of(given));
  }

  /** {@return the sources with every certain fix made} None has more syntax errors than before. */
  public static <X extends Exception> Fixed fix(
      List<Source> given, boolean fixesWarnings, Check<X> check) throws X {
    // The parser skips the body of a record, so mending its header may show errors in it. That
    // is progress only if later rounds mend those too.
    Fixed fixed = new Fixer<>(given, fixesWarnings, true, check).run();
    for (int i = 0; i < given.size(); i++) {
      if (addsSyntaxErrors(given.get(i), fixed.sources().get(i))) {
        return new Fixer<>(given, fixesWarnings, false, check).run();
      }
    }
    return fixed;
  }

  /** {@return the fixes for the errors that the sources have now, if at least one of them works} */
  public static <X extends Exception> Preview preview(List<Source> given, Check<X> check) throws X {
    Fixer<X> fixer = new Fixer<>(given, false, true, check);
    ProposedChanges first = fixer.proposals;
    fixer.runWhile(() -> fixer.sources.equals(given));
    return new Preview(
        fixer.sources.equals(given)
            ? List.of()
            : fixer.steps.stream().flatMap(step -> fixer.untried(first, step).stream()).toList());
  }

  private Fixed run() throws X {
    runWhile(() -> true);
    return new Fixed(sources, proposals.findings());
  }

  private void runWhile(BooleanSupplier goesOn) throws X {
    for (int round = 0; round < MOST_ROUNDS && goesOn.getAsBoolean(); round++) {
      Optional<Step> step =
          steps.stream().filter(it -> !untried(proposals, it).isEmpty()).findFirst();
      if (step.isEmpty()) {
        break;
      }
      take(step.get(), untried(proposals, step.get()));
    }
  }

  private List<Change> untried(ProposedChanges among, Step step) {
    return among.of(step).stream().filter(it -> !failed.contains(Attempt.of(it))).toList();
  }

  /** Makes the step's changes, or else notes those that did not work and makes none. */
  private void take(Step step, List<Change> changes) throws X {
    List<Batch> batches = new ArrayList<>();
    for (Source source : sources) {
      List<Change> own = changes.stream().filter(it -> it.source().equals(source)).toList();
      batches.add(harmless(Batch.of(source, own, step), step));
    }
    List<Source> changed = batches.stream().map(Batch::result).toList();
    ProposedChanges next = new ProposedChanges(changed, check.of(changed));
    if (changes.stream().anyMatch(change -> isOfLint(change.finding()))
        && compilerErrors(next) > compilerErrors(proposals)) {
      // A lint is anyone's code. Halving finds the fix of its that breaks the program.
      if (changes.size() == 1) {
        failed.add(Attempt.of(changes.getFirst()));
      } else {
        take(step, changes.subList(0, changes.size() / 2));
      }
      return;
    }
    boolean allWork = true;
    for (Batch batch : step.mendsSyntax() ? List.<Batch>of() : batches) {
      for (Change change : batch.changes()) {
        if (!works(change, batch.inPlaceOf(change, next.findings()), next)) {
          failed.add(Attempt.of(change));
          allWork = false;
        }
      }
    }
    if (allWork) {
      sources = changed;
      proposals = next;
    }
  }

  private static boolean isOfLint(Diagnostic finding) {
    return finding.problem() == Problem.TRANSFORMATION;
  }

  private static long compilerErrors(ProposedChanges checked) {
    return checked.findings().stream()
        .filter(it -> it.severity() == Diagnostic.Severity.ERROR && !isOfLint(it))
        .count();
  }

  /** {@return the batch without the changes that would add a syntax error} */
  private Batch harmless(Batch batch, Step step) {
    Source source = batch.source();
    if (!addsSyntaxErrors(source, batch.result())
        || (mayRevealErrors && step.mendsSyntax() && syntaxErrors(source) > 0)) {
      return batch;
    }
    List<Change> changes = batch.changes();
    if (changes.size() == 1) {
      failed.add(Attempt.of(changes.getFirst()));
      return Batch.of(source, List.of(), step);
    }
    int half = changes.size() / 2;
    Batch first = harmless(Batch.of(source, changes.subList(0, half), step), step);
    return first.changes().isEmpty()
        ? harmless(Batch.of(source, changes.subList(half, changes.size()), step), step)
        : first;
  }

  /** A trial may leave an error that has a fix of its own: {@code new ZipFile} needs its import. */
  private static boolean works(Change change, List<Diagnostic> inItsPlace, ProposedChanges next) {
    for (Diagnostic left : inItsPlace) {
      if (left.message().equals(change.finding().message())
          || (change.isTrial()
              && left.severity() == Diagnostic.Severity.ERROR
              && next.of(Step.IMPORTS).stream().noneMatch(it -> it.finding().equals(left)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean addsSyntaxErrors(Source before, Source after) {
    return !before.equals(after) && syntaxErrors(after) > syntaxErrors(before);
  }

  private static int syntaxErrors(Source source) {
    return Parser.parse(source).diagnostics().size();
  }
}
