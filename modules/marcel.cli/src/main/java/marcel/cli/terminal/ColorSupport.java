package marcel.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Whether standard error is a terminal whose user wants colours. */
public final class ColorSupport implements BooleanSupplier {
  @Override
  public boolean getAsBoolean() {
    return isWanted(System.getenv()) && isTerminal();
  }

  public static boolean isWanted(Map<String, String> environment) {
    return environment.getOrDefault("NO_COLOR", "").isEmpty()
        && !environment.getOrDefault("TERM", "dumb").equals("dumb");
  }

  @SuppressWarnings("SystemConsoleNull") // Since Java 25 it is null again without a terminal.
  private static boolean isTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException _) {
      // Outside Linux, the JDK can only tell about standard input and output.
      Console console = System.console();
      return console != null && console.isTerminal();
    }
  }
}
