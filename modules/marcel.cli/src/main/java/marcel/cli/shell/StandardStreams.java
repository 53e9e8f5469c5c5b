package marcel.cli.shell;

import java.io.FilterInputStream;
import java.io.PrintStream;

/** The shell shares its streams with its inputs, which are apt to close them with a resource. */
public final class StandardStreams {
  private StandardStreams() {}

  /** Replaces those of {@link System} with views that stay open. */
  public static void keepOpen() {
    System.setIn(
        new FilterInputStream(System.in) {
          @Override
          public void close() {}
        });
    System.setOut(unclosable(System.out));
    System.setErr(unclosable(System.err));
  }

  private static PrintStream unclosable(PrintStream stream) {
    return new PrintStream(stream, true, stream.charset()) {
      @Override
      public void close() {
        flush();
      }
    };
  }
}
