package marcel.benchmarks;

import java.util.regex.Pattern;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs JMH one fork at a time, so that the sides of a comparison can take turns. */
final class Forks {
  private Forks() {}

  static ChainedOptionsBuilder of(Class<?> benchmark, String method) {
    return new OptionsBuilder()
        .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
  }

  /** Runs a fork, and adds the score of each of its iterations to {@code scores}. */
  static void run(ChainedOptionsBuilder fork, Samples scores) throws RunnerException {
    for (BenchmarkResult result : new Runner(fork.build()).runSingle().getBenchmarkResults()) {
      for (IterationResult iteration : result.getIterationResults()) {
        scores.add(iteration.getPrimaryResult().getScore());
      }
    }
  }
}
