package marcel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import marcel.codegen.CompiledClass;
import org.junit.jupiter.api.Test;

/** Keeps the benchmarks measuring what they claim to. Nothing is timed here. */
class StageBenchmarkTest {
  @Test
  void theStagesTogetherDoTheWorkOfThePipeline() {
    StageBenchmark benchmark = new StageBenchmark();
    assertThat(benchmark.generate())
        .isEqualTo(benchmark.wholePipeline())
        .extracting(CompiledClass::binaryName)
        .contains("Sample", "Warehouse24");
  }
}
