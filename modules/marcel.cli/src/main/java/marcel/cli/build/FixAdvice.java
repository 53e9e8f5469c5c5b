package marcel.cli.build;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.dependencies.TestLibrary;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.tooling.fix.Fixer;
import marcel.tooling.fix.Preview;

/** Tells one whose build has failed that {@code marcl fix} or an option would help, if it would. */
final class FixAdvice {
  private final PreparedBuild prepared;
  private final Build build;
  private final Terminal terminal;

  FixAdvice(PreparedBuild prepared) {
    this.prepared = prepared;
    this.build = prepared.build();
    this.terminal = prepared.terminal();
  }

  /** {@code all} has the given sources and their siblings. */
  CommandFailure rejecting(List<Diagnostic> findings, List<Source> given, List<Source> all) {
    if (build.seesCompiler()) {
      // 'marcl fix' does not see the compiler's API, so it is not advised.
      return CommandFailure.rejected(Terminal.withoutNotes(findings));
    }
    for (Diagnostic finding : findings) {
      if (finding.problem() == Problem.UNKNOWN_TYPE
          && finding.source().text(finding.span()).endsWith("SyntaxTreeTransformation")) {
        return CommandFailure.rejected(findings)
            .advising(
                "to apply a transformation, name "
                    + quoted(finding.source().name())
                    + " with --transformations");
      }
    }
    String misplaced = MisplacedClasses.explain(findings, terminal);
    if (misplaced != null) {
      return CommandFailure.rejected(findings).advising(misplaced);
    }
    try (Rechecks check = new Rechecks(prepared)) {
      Preview preview = Fixer.preview(all, check);
      CommandFailure failure = CommandFailure.rejected(preview.explain(findings));
      List<String> files = new ArrayList<>(build.files());
      // The script of -e or - is in no file.
      files.removeIf(
          name -> name.startsWith("-") && !Files.exists(terminal.folder().resolve(name)));
      boolean helps = false;
      for (Source source : preview.helped()) {
        if (Files.isRegularFile(terminal.resolve(source.name()))) {
          helps = true;
          if (!given.contains(source)) {
            files.add(source.name());
          }
        }
      }
      return helps
          ? failure.advising("some of this has a certain fix; run: " + command(files))
          : failure;
    } catch (CommandFailure | RuntimeException _) {
      // The errors matter more than the advice.
      return CommandFailure.rejected(findings);
    }
  }

  private String command(List<String> files) {
    StringBuilder command = new StringBuilder("marcl fix");
    command.append(build.isStrict() ? " --strict" : "");
    List<String> ownPaths = new ArrayList<>(build.classPath());
    // It finds JUnit for a test file by itself.
    TestLibrary.jars().forEach(jar -> ownPaths.remove(jar.toString()));
    ownPaths.forEach(path -> command.append(" -cp ").append(quoted(path)));
    build
        .transformations()
        .forEach(path -> command.append(" --transformations ").append(quoted(path)));
    for (String file : files) {
      command.append(' ').append(quoted(file.startsWith("-") ? "./" + file : file));
    }
    return command.toString();
  }

  /** The user may paste the command into a shell. */
  private static String quoted(String word) {
    return word.matches("[\\p{L}\\d_./:@+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
