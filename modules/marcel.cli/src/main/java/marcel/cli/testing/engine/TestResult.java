package marcel.cli.testing.engine;

import java.time.Duration;

/**
 * How one test ended.
 *
 * @param name what it is shown as within its class; empty for a failure of the whole class
 */
public record TestResult(String name, Verdict verdict, Duration time) {
  /** The ways to end. */
  public sealed interface Verdict {}

  /** It returned. */
  public record Passed() implements Verdict {}

  /** It is disabled, or one of its assumptions does not hold. */
  public record Skipped(String reason) implements Verdict {}

  /** It threw. */
  public record Failed(Throwable thrown) implements Verdict {}

  /** It could not be run, or could not run to its end. */
  public record Broken(String problem) implements Verdict {}
}
