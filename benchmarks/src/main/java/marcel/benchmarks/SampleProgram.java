package marcel.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import marcel.lexer.Source;

/** Ordinary code in any amount: one small program, repeated under new names. */
final class SampleProgram {
  private static final String NUMBER_HOLE = "NNN";

  private SampleProgram() {}

  /** As many copies as fit in {@code lines}, and blank lines for the rest. */
  static Source ofLines(int lines) {
    String unit = unit();
    int unitLines = (int) unit.lines().count();
    StringBuilder text = new StringBuilder();
    for (int copy = 0; copy < lines / unitLines; copy++) {
      text.append(unit.replace(NUMBER_HOLE, Integer.toString(copy)));
    }
    return Source.of("Sample.mcl", text.repeat('\n', lines % unitLines).toString());
  }

  private static String unit() {
    try (InputStream stream = requireNonNull(SampleProgram.class.getResourceAsStream("unit.mcl"))) {
      return new String(stream.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
