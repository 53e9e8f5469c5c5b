package marcel.fuzz;

import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import marcel.fuzz.generator.Program;
import marcel.fuzz.generator.choices.Recipe;
import marcel.fuzz.generics.Oracle;
import marcel.fuzz.hierarchy.Hierarchies;
import marcel.fuzz.nulls.Soundness;

/**
 * A long run of the properties, on one thread: {@code PROGRAMS MUTANTS [FIRST_SEED]} or {@code
 * hierarchies|generics|nulls COUNT [FIRST_SEED]}.
 */
public final class Campaign {
  private static final int BATCH = 250;
  private static final int MUTANTS_PER_REPORT = 25_000;
  private static final int HIERARCHIES_PER_REPORT = 1_000;
  private static final int NULLS_PER_REPORT = 5_000;
  private static final int BATCHES_PER_REPORT = 20;

  /** Shrinking is slow, and further findings of one kind mostly have the same cause. */
  private static final int REPORTS_PER_KIND = Integer.getInteger("marcel.reports", 3);

  private final PrintStream out = System.out;
  private final Map<String, Integer> findings = new HashMap<>();
  private final long start = System.nanoTime();

  private Campaign() {}

  public static void main(String[] args) {
    if (!String.join(" ", args)
        .matches("(hierarchies|generics|nulls|\\d{1,18})( \\d{1,18}){1,2}")) {
      System.err.println("usage: Campaign PROGRAMS MUTANTS [FIRST_SEED]");
      System.err.println("       Campaign hierarchies|generics|nulls COUNT [FIRST_SEED]");
      System.exit(2);
    }
    long seed = args.length == 3 ? Long.parseLong(args[2]) : 0;
    Campaign campaign = new Campaign();
    if (args[0].equals("hierarchies")) {
      campaign.hierarchies(seed, Long.parseLong(args[1]));
    } else if (args[0].equals("generics")) {
      campaign.generics(seed, Long.parseLong(args[1]));
    } else if (args[0].equals("nulls")) {
      campaign.nulls(seed, Long.parseLong(args[1]));
    } else {
      campaign.programs(seed, Long.parseLong(args[0]));
      campaign.mutants(seed, Long.parseLong(args[1]));
    }
    campaign.findings.forEach((kind, count) -> campaign.out.println(count + " times: " + kind));
    System.exit(campaign.findings.isEmpty() ? 0 : 1);
  }

  private void programs(long first, long count) {
    Programs programs = new Programs();
    long lines = 0;
    for (long done = 0; done < count; ) {
      long end = Math.min(done + BATCH, count);
      List<Program> batch =
          LongStream.range(first + done, first + end)
              .mapToObj(seed -> Program.of(Recipe.of(seed)))
              .toList();
      List<Optional<Finding>> found = programs.check(batch);
      for (int i = 0; i < batch.size(); i++) {
        Program program = batch.get(i);
        lines += program.marcel().lines().count();
        found
            .get(i)
            .ifPresent(f -> record(f, program.recipe().seed(), () -> programs.report(program, f)));
      }
      done = end;
      if (done % (4 * BATCH) == 0 || done == count) {
        progress(
            done
                + " programs of "
                + lines
                + " lines, "
                + programs.compared()
                + " compared with their twins");
      }
    }
  }

  private void mutants(long first, long count) {
    Mutants mutants = new Mutants();
    for (long done = 1; done <= count; done++) {
      long seed = first + done - 1;
      mutants
          .check(mutants.mutant(seed))
          .ifPresent(f -> record(f, seed, () -> mutants.report(seed, f)));
      if (done % MUTANTS_PER_REPORT == 0 || done == count) {
        progress(done + " mutants, " + mutants.compiled() + " compiled and verified");
      }
    }
  }

  private void hierarchies(long first, long count) {
    Hierarchies hierarchies = new Hierarchies();
    for (long done = 1; done <= count; done++) {
      long seed = first + done - 1;
      hierarchies.check(seed).ifPresent(f -> record(f, seed, () -> hierarchies.report(seed, f)));
      if (done % HIERARCHIES_PER_REPORT == 0 || done == count) {
        progress(done + " hierarchies, " + hierarchies.counts());
      }
    }
  }

  /** Goes on until javac has accepted that many expressions. */
  private void generics(long first, long count) {
    Oracle oracle = new Oracle();
    for (long done = 1; oracle.accepted() < count; done++) {
      long seed = first + done - 1;
      oracle.check(seed).forEach(f -> record(f, seed, () -> "// seed " + seed + ": " + f));
      if (done % BATCHES_PER_REPORT == 0 || oracle.accepted() >= count) {
        progress(done * Oracle.BATCH + " expressions, " + oracle.counts());
      }
    }
  }

  private void nulls(long first, long count) {
    Soundness soundness = new Soundness();
    for (long done = 1; done <= count; done++) {
      long seed = first + done - 1;
      soundness.check(seed).ifPresent(f -> record(f, seed, () -> soundness.report(seed, f)));
      if (done % NULLS_PER_REPORT == 0 || done == count) {
        progress(done + " programs, " + soundness.counts());
      }
    }
  }

  private void record(Finding finding, long seed, Supplier<String> report) {
    boolean isNew = findings.merge(finding.kind(), 1, Integer::sum) <= REPORTS_PER_KIND;
    out.println(isNew ? report.get() : "// seed " + seed + ": " + finding.kind());
  }

  private void progress(String counts) {
    int total = findings.values().stream().mapToInt(Integer::intValue).sum();
    out.printf(
        "%d s: %s, %d findings%n", (System.nanoTime() - start) / 1_000_000_000, counts, total);
  }
}
