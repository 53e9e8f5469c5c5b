package marcel.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Reads lines from the terminal if there is one, and from standard input otherwise. */
final class UserInput {
  private UserInput() {}

  static @Nullable String readLine(String prompt) {
    Console terminal = terminal();
    if (terminal == null) {
      return readStandardInput(prompt);
    }
    System.out.flush();
    return terminal.readLine("%s", prompt);
  }

  static @Nullable String readPassword(String prompt) {
    Console terminal = terminal();
    if (terminal == null) {
      return readStandardInput(prompt);
    }
    System.out.flush();
    char[] password = terminal.readPassword("%s", prompt);
    return password == null ? null : new String(password);
  }

  @SuppressWarnings("SystemConsoleNull") // Null on every JDK but 22 to 24, which are handled below.
  private static @Nullable Console terminal() {
    Console console = System.console();
    if (console == null) {
      return null;
    }
    try {
      // JDK 22 to 24 give a console even when input is redirected.
      boolean isTerminal = (Boolean) Console.class.getMethod("isTerminal").invoke(console);
      return isTerminal ? console : null;
    } catch (ReflectiveOperationException olderJdk) {
      return console;
    }
  }

  private static @Nullable String readStandardInput(String prompt) {
    System.out.print(prompt);
    System.out.flush();
    try {
      return nextLine(System.in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  // A buffer of our own would swallow input that the program means to read in another way.
  private static @Nullable String nextLine(InputStream input) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    synchronized (input) {
      int next = input.read();
      if (next < 0) {
        return null;
      }
      for (; next >= 0 && next != '\n'; next = input.read()) {
        line.write(next);
      }
    }
    byte[] bytes = line.toByteArray();
    boolean endsInReturn = bytes.length > 0 && bytes[bytes.length - 1] == '\r';
    return new String(bytes, 0, endsInReturn ? bytes.length - 1 : bytes.length, UTF_8);
  }
}
