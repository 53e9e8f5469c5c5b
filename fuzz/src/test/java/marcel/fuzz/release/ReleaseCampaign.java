package marcel.fuzz.release;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import marcel.fuzz.Corpus;
import marcel.fuzz.Finding;
import marcel.fuzz.Mutation;
import marcel.fuzz.Shrinking;
import marcel.fuzz.generator.Program;
import marcel.fuzz.release.Subject.Generated;
import marcel.fuzz.release.Subject.OneFile;
import marcel.fuzz.release.Subject.WithLibrary;
import marcel.fuzz.release.Verdict.Agrees;
import marcel.fuzz.release.Verdict.Differs;
import marcel.fuzz.running.Runner;

/** Compares two versions on the cases, then on generated programs, then on mutants of the cases. */
public final class ReleaseCampaign {
  private static final int PROGRAMS_PER_LINE = 2_500;
  private static final int MUTANTS_PER_LINE = 25_000;

  /** Each trial of a program that runs on costs a whole budget. */
  private static final Duration LONGEST_SHRINKING = Duration.ofSeconds(30);

  private final Comparison comparison;
  private final Report report;
  private final long start = System.nanoTime();

  ReleaseCampaign(Comparison comparison, Report report) {
    this.comparison = comparison;
    this.report = report;
  }

  /** {@code RELEASE_LIB CHECKOUT_LIB REPORT_FOLDER campaign|bytes [PROGRAMS MUTANTS [SEED]]} */
  public static void main(String[] args) throws Exception {
    Version release = Version.in(Path.of(args[0]));
    Version checkout = Version.in(Path.of(args[1]));
    Path folder = Path.of(args[2], "differences-" + System.currentTimeMillis());
    boolean wantsBytes = args[3].equals("bytes");
    Report report =
        new Report(System.out, folder, wantsBytes ? List.of() : Correction.SINCE_THE_RELEASE);
    Path scratch = Files.createTempDirectory("campaign");
    try (Runner runner = new Runner(scratch)) {
      Comparison comparison =
          wantsBytes
              ? new SameBytes(release, checkout, scratch)
              : new SameBehaviour(release, checkout, scratch, runner);
      new ReleaseCampaign(comparison, report)
          .run(Subject.cases(), number(args, 4), number(args, 5), number(args, 6));
    }
    System.exit(report.conclude() ? 0 : 1);
  }

  private static long number(String[] args, int index) {
    return index < args.length ? Long.parseLong(args[index]) : 0;
  }

  void run(List<Subject> cases, long programs, long mutants, long firstSeed) {
    List<String> originals = compareCases(cases);
    compareMany("programs", programs, PROGRAMS_PER_LINE, i -> Subject.generated(firstSeed + i));
    compareMany(
        "mutants",
        originals.isEmpty() ? 0 : mutants,
        MUTANTS_PER_LINE,
        i -> mutant(firstSeed + i, originals));
  }

  /** Gives the cases to mutate. The mutants of one that differs would only say so again. */
  private List<String> compareCases(List<Subject> cases) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    List<String> originals = new ArrayList<>();
    for (Subject subject : cases) {
      boolean agrees = compare(subject, counts) instanceof Agrees;
      if (agrees && subject instanceof OneFile && Corpus.isShort(subject.text())) {
        originals.add(subject.text());
      }
    }
    progress(cases.size() + " cases", counts);
    return originals;
  }

  private void compareMany(String what, long count, int perLine, LongFunction<Subject> subjects) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (long done = 1; done <= count; done++) {
      var _ = compare(subjects.apply(done - 1), counts);
      if (done % perLine == 0 || done == count) {
        progress(done + " " + what, counts);
      }
    }
  }

  private static Subject mutant(long seed, List<String> originals) {
    return new OneFile("mutant " + seed, "mutant.mcl", Mutation.of(originals, seed));
  }

  private Verdict compare(Subject subject, Map<String, Integer> counts) {
    Verdict verdict = verdict(subject);
    counts.merge(verdict instanceof Agrees how ? how.words : "differ", 1, Integer::sum);
    if (verdict instanceof Differs(Finding finding)) {
      report.add(subject, finding, () -> describe(shrink(subject, finding), finding));
    }
    return verdict;
  }

  private Verdict verdict(Subject subject) {
    Verdict verdict = comparison.of(subject);
    return verdict == Agrees.REFUSED && subject instanceof Generated
        ? new Differs(
            "the release refuses a generated program",
            "Put a newer construct on its menu with orSinceRelease.")
        : verdict;
  }

  private Subject shrink(Subject subject, Finding finding) {
    long began = System.nanoTime();
    Predicate<Subject> showsIt =
        trial ->
            System.nanoTime() - began < LONGEST_SHRINKING.toNanos()
                && verdict(trial) instanceof Differs(Finding found)
                && found.kind().equals(finding.kind());
    return switch (subject) {
      case Generated(Program program) ->
          new Generated(
              Shrinking.program(
                  program, 1, trials -> List.of(showsIt.test(new Generated(trials.getFirst())))));
      case OneFile(String name, String file, String text) ->
          new OneFile(
              name,
              file,
              Shrinking.text(text, less -> showsIt.test(new OneFile(name, file, less))));
      case WithLibrary whole -> whole;
    };
  }

  private String describe(Subject shrunk, Finding first) {
    Finding last = verdict(shrunk) instanceof Differs(Finding found) ? found : first;
    return shrunk.text().strip() + "\n\n" + last;
  }

  private void progress(String what, Map<String, Integer> counts) {
    String parts =
        counts.entrySet().stream()
            .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
            .map(count -> count.getValue() + " " + count.getKey())
            .collect(joining("; "));
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    report.progress(seconds + " s, " + what + ": " + parts);
  }
}
