package marcel.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import marcel.lexer.Diagnostic;

/**
 * Where a command was typed.
 *
 * @param out for what the user asked to see
 * @param err for errors and warnings
 * @param folder what relative paths start from, and where outputs go
 * @param hasColor whether {@code err} takes colours
 */
record Terminal(PrintStream out, PrintStream err, Path folder, BooleanSupplier hasColor) {
  private static final int MOST_DIAGNOSTICS_SHOWN = 100;

  Path resolve(String path) throws Refusal {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw Refusal.usage(path + ": not a valid file name here (" + e.getReason() + ")");
    }
  }

  /** Errors and warnings are capped apart, so that warnings never crowd an error out. */
  void show(List<Diagnostic> diagnostics) {
    boolean isColored = !diagnostics.isEmpty() && hasColor.getAsBoolean();
    int errors = 0;
    int warnings = 0;
    int hidden = 0;
    for (Diagnostic diagnostic : diagnostics) {
      int rank = diagnostic.severity() == Diagnostic.Severity.ERROR ? ++errors : ++warnings;
      if (rank > MOST_DIAGNOSTICS_SHOWN) {
        hidden++;
      } else {
        err.println(isColored ? diagnostic.renderInColor() : diagnostic.render());
      }
    }
    if (hidden > 0) {
      err.println("marcl: " + hidden + " more not shown; 'marcl check --format json' lists all");
    }
  }

  void warn(String message) {
    err.println("marcl: warning: " + message);
  }
}
