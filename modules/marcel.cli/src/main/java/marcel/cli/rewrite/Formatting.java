package marcel.cli.rewrite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.SourceFile;
import marcel.cli.build.SourceListing;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.CompilerFaults;
import marcel.cli.terminal.Terminal;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.tooling.Formatter;

/** {@code marcl format}. A file that cannot be formatted does not stop the others. */
public record Formatting(boolean onlyChecks, boolean printsTraces) {
  public void formatAll(SourceListing listing, Terminal terminal) throws CommandFailure {
    List<CommandFailure> failures = new ArrayList<>(listing.failures());
    failures.forEach(failure -> failure.showOn(terminal));
    for (String name : listing.names()) {
      try {
        format(name, terminal);
      } catch (CommandFailure failed) {
        failed.showOn(terminal);
        failures.add(failed);
      }
    }
    if (!failures.isEmpty()) {
      throw CommandFailure.all(failures).silenced();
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
    FileReplacement.write(name, original, formatted.artifact(), terminal);
  }
}
