package marcel.cli.terminal;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import marcel.cli.cache.CompiledScript;
import marcel.cli.cache.ScriptCache;
import marcel.dependencies.Home;
import marcel.lexer.Diagnostic;

/**
 * Where a command was typed.
 *
 * @param out for what the user asked to see
 * @param err for errors and warnings
 * @param folder what relative paths start from, and where outputs go
 * @param hasColor whether {@code err} takes colours
 * @param cache the compiled scripts of whoever typed it
 * @param home that user's folders
 */
public record Terminal(
    PrintStream out,
    PrintStream err,
    Path folder,
    BooleanSupplier hasColor,
    ScriptCache cache,
    Home home) {
  private static final int MOST_DIAGNOSTICS_SHOWN = 100;

  /** The terminal of the user who started this JVM. */
  public Terminal(
      PrintStream out, PrintStream err, Path folder, BooleanSupplier hasColor, ScriptCache cache) {
    this(out, err, folder, hasColor, cache, new Home(System.getenv()));
  }

  public Path resolve(String path) throws CommandFailure {
    try {
      return folder.resolve(path);
    } catch (InvalidPathException e) {
      throw CommandFailure.usage(path + ": not a valid file name here (" + e.getReason() + ")");
    }
  }

  public void show(List<Diagnostic> diagnostics) {
    if (!diagnostics.isEmpty()) {
      err.print(render(diagnostics, hasColor.getAsBoolean()));
    }
  }

  public void showWarnings(CompiledScript script) {
    if (!script.warnings().isEmpty()) {
      err.print(hasColor.getAsBoolean() ? script.coloredWarnings() : script.warnings());
    }
  }

  /** Errors and warnings are capped apart, so that warnings never crowd an error out. */
  public static String render(List<Diagnostic> diagnostics, boolean isColored) {
    StringBuilder text = new StringBuilder();
    int errors = 0;
    int warnings = 0;
    int hidden = 0;
    for (Diagnostic diagnostic : diagnostics) {
      int rank = diagnostic.severity() == Diagnostic.Severity.ERROR ? ++errors : ++warnings;
      if (rank > MOST_DIAGNOSTICS_SHOWN) {
        hidden++;
      } else {
        text.append(isColored ? diagnostic.renderInColor() : diagnostic.render());
        text.append(System.lineSeparator());
      }
    }
    if (hidden > 0) {
      text.append("marcl: " + hidden + " more not shown; 'marcl check --format json' lists all");
      text.append(System.lineSeparator());
    }
    return text.toString();
  }

  public void warn(String message) {
    err.println("marcl: warning: " + message);
  }

  /** {@return the findings that running a script shows} */
  public static List<Diagnostic> withoutNotes(List<Diagnostic> findings) {
    List<Diagnostic> shown = new ArrayList<>(findings);
    shown.removeIf(Diagnostic::isNote);
    return shown;
  }
}
