package marcel.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class CsvBenchmarkTest {
  @Test
  void bothSidesDoTheSameWork() throws IOException {
    CsvBenchmark benchmark = new CsvBenchmark();
    for (boolean quotesAll : new boolean[] {false, true}) {
      benchmark.quotesAll = quotesAll;
      benchmark.writeFile();
      assertThat(benchmark.readMarcel()).isPositive().isEqualTo(benchmark.readBare());
    }
    assertThat(benchmark.writeMarcel()).isEqualTo(benchmark.writeBare());
  }
}
