package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marcel.cli.cache.ScriptCache;
import marcel.cli.terminal.Terminal;
import marcel.dependencies.Home;

/** What the shell answered to piped input. Its home and working folder are one folder. */
record Dialogue(int status, String out, String err) {
  static Dialogue of(Path folder, String input, String... options) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8),
            folder,
            () -> true,
            ScriptCache.NONE);
    Home home = new Home(Map.of("HOME", folder.toString(), "MARCEL_HOME", folder.toString()));
    int status =
        new Marshell(terminal, home)
            .run(List.of(options), false, new ByteArrayInputStream(input.getBytes(UTF_8)));
    return new Dialogue(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  List<String> answers() {
    return out.lines().toList();
  }

  void givesOnly(String... answers) {
    assertThat(err).isEmpty();
    assertThat(answers()).containsExactly(answers);
    assertThat(status).isZero();
  }
}
