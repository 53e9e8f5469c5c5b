package marcel.cli.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.cli.build.SourceFile;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.CompilerFaults;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.SourceText;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.tooling.Formatter;

/** {@code marcl format}. A file that cannot be formatted does not stop the others. */
public record Formatting(boolean onlyChecks, boolean printsTraces) {
  public void formatAll(List<String> names, Terminal terminal) throws CommandFailure {
    CommandFailure worst = null;
    for (String name : names) {
      try {
        format(name, terminal);
      } catch (CommandFailure failed) {
        failed.showOn(terminal);
        worst = worst == null || failed.status() > worst.status() ? failed : worst;
      }
    }
    if (worst != null) {
      throw worst.silenced();
    }
  }

  private void format(String name, Terminal terminal) throws CommandFailure {
    Path file = terminal.resolve(name);
    CompilerFaults faults = new CompilerFaults(name, printsTraces);
    byte[] original = faults.guard(() -> SourceFile.readBytes(name, file));
    Source source = faults.guard(() -> SourceFile.decode(name, original));
    Diagnosed<String> formatted = faults.guard(() -> Formatter.format(source));
    if (formatted.hasErrors()) {
      throw CommandFailure.rejected(formatted.diagnostics());
    }
    if (formatted.artifact().equals(source.text())) {
      return;
    }
    if (onlyChecks) {
      terminal.out().println(name);
      throw CommandFailure.failed(name + " is not formatted").silenced();
    }
    if (!Files.isRegularFile(file)) {
      throw CommandFailure.failed("cannot write " + name + ": it is not a regular file");
    }
    try {
      FileReplacement.write(file, original, SourceText.encodeLike(original, formatted.artifact()));
    } catch (IOException e) {
      throw CommandFailure.failed("cannot write " + name + ": " + CommandFailure.reason(e));
    }
  }
}
