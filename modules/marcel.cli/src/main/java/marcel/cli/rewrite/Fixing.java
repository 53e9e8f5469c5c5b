package marcel.cli.rewrite;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.Build;
import marcel.cli.build.PreparedBuild;
import marcel.cli.build.Rechecks;
import marcel.cli.build.SourceFile;
import marcel.cli.build.SourceListing;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.project.UnreadableSources;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.tooling.fix.Fixer;

/** {@code marcl fix}. A file that cannot be read or written does not stop the others. */
public final class Fixing {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Original(Source source, byte[] bytes) {}

  private final Build build;
  private final Terminal terminal;
  private final List<CommandFailure> failures = new ArrayList<>();

  public Fixing(Build build, Terminal terminal) {
    this.build = build;
    this.terminal = terminal;
  }

  public void fixAll(boolean fixesWarnings, boolean isDryRun) throws CommandFailure {
    SourceListing listing = SourceListing.of(build.files(), terminal);
    failures.addAll(listing.failures());
    PreparedBuild prepared = PreparedBuild.of(build, terminal);
    List<Original> originals = new ArrayList<>();
    List<Source> standIns = new ArrayList<>();
    UnreadableSources unreadable = new UnreadableSources();
    for (String name : listing.names()) {
      try {
        if (!prepared.isTransformation(name)) {
          originals.add(build.faults().guard(() -> read(name)));
        }
      } catch (CommandFailure failed) {
        failures.add(failed);
        standIns.add(unreadable.standInFor(name, failed.diagnostics()));
      }
    }
    if (originals.isEmpty()) {
      throw failures.isEmpty()
          ? CommandFailure.usage("no file is left to fix, since --transformations names them all")
          : CommandFailure.all(failures);
    }

    List<Source> given = new ArrayList<>(originals.stream().map(Original::source).toList());
    given.addAll(standIns);
    Fixer.Fixed fixed = build.faults().guard(() -> fix(given, prepared, fixesWarnings));
    for (int i = 0; i < originals.size(); i++) {
      Source before = originals.get(i).source();
      Source after = fixed.sources().get(i);
      if (isDryRun) {
        terminal.out().print(UnifiedDiff.of(before, after));
      } else if (!after.equals(before)) {
        write(originals.get(i).bytes(), after);
      }
    }
    terminal.out().flush();

    List<Diagnostic> left = unreadable.withoutFollowUps(fixed.findings());
    if (failures.isEmpty() && !new Diagnosed<>(fixed, left).hasErrors()) {
      terminal.show(left);
      return;
    }
    failures.add(CommandFailure.rejected(left));
    throw CommandFailure.all(failures);
  }

  private Original read(String name) throws CommandFailure {
    byte[] bytes = SourceFile.readBytes(name, terminal.resolve(name));
    return new Original(SourceFile.decode(name, bytes), bytes);
  }

  private static Fixer.Fixed fix(List<Source> given, PreparedBuild prepared, boolean fixesWarnings)
      throws CommandFailure {
    try (Rechecks check = new Rechecks(prepared)) {
      return Fixer.fix(given, fixesWarnings, check);
    }
  }

  private void write(byte[] original, Source fixed) {
    try {
      FileReplacement.write(fixed.name(), original, fixed.text(), terminal);
      terminal.err().println("marcl: fixed " + fixed.name());
    } catch (CommandFailure failed) {
      failures.add(failed);
    }
  }
}
