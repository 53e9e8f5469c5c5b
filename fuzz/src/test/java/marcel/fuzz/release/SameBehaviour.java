package marcel.fuzz.release;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.fuzz.Finding;
import marcel.fuzz.release.Verdict.Agrees;
import marcel.fuzz.release.Verdict.Differs;
import marcel.fuzz.running.Job;
import marcel.fuzz.running.Outcome;
import marcel.fuzz.running.Outcome.Ending;
import marcel.fuzz.running.Runner;

/**
 * Both promises, for one program: it compiles to classes that offer the same members and do the
 * same, and the classes that the release made of it do the same on the checkout's library.
 */
final class SameBehaviour extends Comparison {
  /** The checkout may spend more steps, on bridges for instance, without doing anything else. */
  private static final int CHECKOUTS_BUDGETS = 5;

  /** How often a difference must show again. A clock or a race would give others each time. */
  private static final int REPEATS = 5;

  private final Runner runner;
  private final boolean isLibrarySame;

  SameBehaviour(Version release, Version checkout, Path scratch, Runner runner) {
    super(release, checkout, scratch);
    this.runner = runner;
    this.isLibrarySame = release.hasLibraryOf(checkout);
  }

  @Override
  boolean judgesErrors() {
    return false;
  }

  @Override
  Verdict judge(Product before, Product now) {
    boolean areBytesSame = before.classUnlike(now).isEmpty();
    if (areBytesSame && isLibrarySame) {
      return Agrees.SAME_BYTES;
    }
    Optional<String> lost = areBytesSame ? Optional.empty() : ClassFiles.lostMember(before, now);
    if (lost.isPresent()) {
      return new Differs("a class loses a member", lost.get());
    }
    boolean mayRun = !ClassFiles.reachOutside(before) && !ClassFiles.reachOutside(now);
    Job original = job(before, release, mayRun, 1);
    Outcome expected = runner.run(original);
    if (!isLibrarySame) {
      Job stored = job(before, checkout, mayRun, CHECKOUTS_BUDGETS);
      Verdict verdict = compare(original, expected, stored);
      if (verdict instanceof Differs(Finding finding)) {
        return new Differs("on the new library, " + finding.kind(), finding.detail());
      }
      if (areBytesSame) {
        return verdict;
      }
    }
    Verdict verdict = compare(original, expected, job(now, checkout, mayRun, CHECKOUTS_BUDGETS));
    return verdict instanceof Differs(Finding(String kind, String detail))
        ? new Differs(kind, detail + "\n" + Correction.CALLS + ClassFiles.changedCalls(before, now))
        : verdict;
  }

  private Verdict compare(Job original, Outcome expected, Job changed) {
    // Where the release did not end, more steps would show nothing more.
    Job trial =
        expected.ending() == Ending.ABANDONED
            ? new Job(changed.library(), changed.classes(), changed.scripts(), 1)
            : changed;
    Optional<Finding> difference = Differences.between(expected, runner.run(trial));
    if (difference.isPresent()) {
      return isSteady(original, expected, trial) ? new Differs(difference.get()) : Agrees.UNSTEADY;
    }
    if (original.scripts().isEmpty()) {
      return Agrees.VERIFIED;
    }
    return expected.ending() == Ending.ABANDONED ? Agrees.BEGAN_ALIKE : Agrees.RAN_ALIKE;
  }

  private boolean isSteady(Job original, Outcome expected, Job changed) {
    for (int i = 0; i < REPEATS; i++) {
      if (Differences.between(expected, runner.run(original)).isPresent()
          || Differences.between(expected, runner.run(changed)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static Job job(Product product, Version version, boolean mayRun, int budgets) {
    return new Job(
        version.library().stream().map(Path::toString).toList(),
        product.classes(),
        mayRun ? product.scripts() : List.of(),
        budgets);
  }
}
