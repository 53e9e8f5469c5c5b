package marcel.cli.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.cli.build.SourceFile;
import marcel.cli.terminal.CompilerFaults;
import marcel.cli.terminal.Refusal;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.SourceText;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.tooling.Formatter;

/** {@code marcl format}. A file that cannot be formatted does not stop the others. */
public record Formatting(boolean onlyChecks, boolean printsTraces) {
  public void formatAll(List<String> names, Terminal terminal) throws Refusal {
    Refusal worst = null;
    for (String name : names) {
      try {
        format(name, terminal);
      } catch (Refusal refusal) {
        refusal.showOn(terminal);
        worst = worst == null || refusal.status() > worst.status() ? refusal : worst;
      }
    }
    if (worst != null) {
      throw worst.silenced();
    }
  }

  private void format(String name, Terminal terminal) throws Refusal {
    Path file = terminal.resolve(name);
    CompilerFaults faults = new CompilerFaults(name, printsTraces);
    byte[] original = faults.guard(() -> SourceFile.readBytes(name, file));
    Source source = faults.guard(() -> SourceFile.decode(name, original));
    Diagnosed<String> formatted = faults.guard(() -> Formatter.format(source));
    if (formatted.hasErrors()) {
      throw Refusal.rejected(formatted.diagnostics());
    }
    if (formatted.artifact().equals(source.text())) {
      return;
    }
    if (onlyChecks) {
      terminal.out().println(name);
      throw Refusal.failed(name + " is not formatted").silenced();
    }
    if (!Files.isRegularFile(file)) {
      throw Refusal.failed("cannot write " + name + ": it is not a regular file");
    }
    try {
      Replacement.write(file, original, SourceText.encodeLike(original, formatted.artifact()));
    } catch (IOException e) {
      throw Refusal.failed("cannot write " + name + ": " + Refusal.reason(e));
    }
  }
}
