package marcel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Keeps the two languages doing the same work. Nothing is timed here. */
class FormulaBenchmarkTest {
  @Test
  void bothLanguagesComputeTheSameFrame() {
    assertThat(frame("arithmetic", "marcel")).isEqualTo(frame("arithmetic", "java")).isNotZero();
    assertThat(frame("waves", "marcel")).isEqualTo(frame("waves", "java")).isNotZero();
  }

  private static double frame(String formula, String language) {
    FormulaBenchmark benchmark = new FormulaBenchmark();
    benchmark.formula = formula;
    benchmark.language = language;
    benchmark.prepare();
    return benchmark.frame();
  }
}
