package marcel.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Where a command was typed.
 *
 * @param out for what the user asked to see
 * @param err for errors and warnings
 * @param folder what relative paths start from, and where outputs go
 */
record Terminal(PrintStream out, PrintStream err, Path folder) {
  Path resolve(String path) throws Refusal {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw Refusal.usage(path + ": not a valid file name here (" + e.getReason() + ")");
    }
  }

  void warn(String message) {
    err.println("marcl: warning: " + message);
  }
}
