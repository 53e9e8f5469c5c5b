package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marcel.cli.shell.StreamScreen;
import marcel.cli.shell.jline.EditedLines;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.dependencies.Home;
import marcel.shell.Shell;

/**
 * The {@link Training} of the shell's cache: a dialogue that is piped in, then one that is typed.
 */
final class ShellTraining {
  private static final String DIALOGUE =
      """
      total = 1 + 2
      fun int twice(int n) {
      return n * 2
      }
      fun four() -> twice(2)
      fun int twice(int n) -> n + n
      List words = ['a', "$total"]
      class Box { int size }
      new Box().size.toStr\t)
      total.lenght
      total / 0
      :import java.time.Year
      :type words
      :list
      """;

  private ShellTraining() {}

  static void run(Terminal terminal, String sample) throws IOException {
    Home home = new Home(Map.of("MARCEL_HOME", "home"));
    Files.createDirectories(Path.of("home", "marshell"));
    Files.copy(Path.of(sample), Path.of("home", "marshell", "init.mcl"));
    Marshell marshell = new Marshell(terminal, home);
    if (marshell.run(List.of("--no-init"), false, keys("1 + 1\n")) != 0) {
      throw new IllegalStateException("the shell cannot add");
    }

    StreamScreen screen = new StreamScreen(terminal.out(), terminal.err(), true, true);
    Path history = Path.of("home", "history");
    try {
      Shell shell = new Shell(new Marshell(terminal, home).setup(), screen);
      EditedLines.ofSystem(shell, screen, history).close();
      InputStream keys = keys(DIALOGUE.replace('\n', '\r') + ":exit\r");
      try (EditedLines lines =
          EditedLines.ofKeys(keys, OutputStream.nullOutputStream(), shell, screen, history)) {
        shell.run(lines);
      }
    } catch (CommandFailure failed) {
      throw new IllegalStateException(failed);
    }
  }

  private static InputStream keys(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
