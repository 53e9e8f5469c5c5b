package marcel.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.cli.build.Build;
import marcel.cli.build.CachedBuild;
import marcel.cli.build.CompiledProgram;
import marcel.cli.build.Outputs;
import marcel.cli.build.SourceFile;
import marcel.cli.build.SourceListing;
import marcel.cli.cache.CompiledScript;
import marcel.cli.dump.StageDump;
import marcel.cli.rewrite.Fixing;
import marcel.cli.rewrite.Formatting;
import marcel.cli.run.ScriptFailure;
import marcel.cli.run.ScriptRunner;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.JsonReport;
import marcel.cli.terminal.Terminal;
import marcel.cli.testing.TestRun;
import marcel.compiler.project.SiblingPaths;
import marcel.dependencies.TestLibrary;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/** What the user asked for, with every option parsed. */
public sealed interface Command {
  /** The first words that are not a script's name. Listed here so that picocli need not load. */
  Set<String> SUBCOMMANDS = Set.of("execute", "compile", "check", "format", "dump");

  /**
   * Subcommands that the first release lacked. It ran a file of such a name, so that still wins.
   */
  Set<String> LATER_SUBCOMMANDS = Set.of("fix", "test");

  /** {@return what the words after {@code marcl} ask for, when typed in a folder} */
  static Command parse(List<String> arguments, Path folder) throws CommandFailure {
    String first = arguments.isEmpty() ? "" : arguments.getFirst();
    if (!LATER_SUBCOMMANDS.contains(first)) {
      return parse(arguments);
    }
    if (!isScript(folder.resolve(first))) {
      return CommandParser.parse(arguments);
    }
    List<String> words = new ArrayList<>(arguments);
    words.addFirst("execute");
    return parse(words);
  }

  private static Command parse(List<String> arguments) throws CommandFailure {
    Optional<Command> usual = UsualCommandParser.parse(arguments);
    return usual.isPresent() ? usual.get() : CommandParser.parse(arguments);
  }

  private static boolean isScript(Path file) {
    return Files.exists(file) && !Files.isDirectory(file);
  }

  void run(Terminal terminal) throws CommandFailure, ScriptFailure;

  /** Compiles a script and runs it. */
  record Execute(Build build, Outputs outputs, boolean usesCache, List<String> arguments)
      implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure, ScriptFailure {
      String file = build.files().getFirst();
      Path path = terminal.resolve(file);
      boolean isPiped = file.equals("-") && !isScript(path);
      run(isPiped ? SourceFile.read("stdin", System.in) : read(file, path, terminal), terminal);
    }

    /** A mistaken command, as in {@code marcl run a.mcl}, is taken for the script's name. */
    private static Source read(String file, Path path, Terminal terminal) throws CommandFailure {
      try {
        return SourceFile.read(file, path);
      } catch (CommandFailure unread) {
        String completed = file + SiblingPaths.EXTENSION;
        if (isScript(path)) {
          throw unread;
        } else if (isScript(terminal.resolve(completed))) {
          throw unread.advising("did you mean " + completed + "?");
        } else if (file.matches("[a-z]+") && !Files.exists(path)) {
          throw unread.advising(
              "'"
                  + file
                  + "' is no command either; 'marcl FILE' runs a script, and 'marcl --help' lists the commands");
        }
        throw unread;
      }
    }

    private void run(Source source, Terminal terminal) throws CommandFailure, ScriptFailure {
      String file = source.name();
      CompiledScript script;
      try {
        script = prepare(source, terminal);
      } catch (CommandFailure failed) {
        if (TestLibrary.isTestFile(file) && source.text().contains("@Test")) {
          terminal.warn(file + " has tests, which 'marcl test' runs");
        }
        throw failed.withoutNotes();
      }
      if (!script.mainClass().isEmpty()) {
        ScriptRunner.run(script, arguments, build.faults());
      } else if (!script.classes().isEmpty()) {
        terminal.warn(file + " only declares types, so there is nothing to run");
      }
    }

    private CompiledScript prepare(Source source, Terminal terminal) throws CommandFailure {
      if (usesCache && outputs.isEmpty()) {
        CompiledScript script = CachedBuild.run(build, source, terminal);
        terminal.showWarnings(script);
        return script;
      }
      CompiledProgram program = build.compileScript(source, terminal);
      terminal.show(Terminal.withoutNotes(program.warnings()));
      outputs.write(program, build, terminal);
      return program.toScript();
    }
  }

  /** Runs the text that follows {@code -e}. */
  record Evaluate(String code, Execute execute) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure, ScriptFailure {
      execute.run(Source.of(execute.build().files().getFirst(), code), terminal);
    }
  }

  /** Runs the tests of files and folders. */
  record Test(TestRun tests) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      tests.run(terminal);
    }
  }

  /** Compiles files to their outputs. */
  record Compile(Build build, Outputs outputs) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      CompiledProgram program = build.compileFiles(terminal);
      terminal.show(program.warnings());
      outputs.write(program, build, terminal);
    }
  }

  /** Compiles files for their diagnostics alone. */
  record Check(Build build, boolean isJson) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      if (!isJson) {
        terminal.show(warnings(terminal));
        return;
      }
      try {
        terminal.out().println(JsonReport.of(warnings(terminal), List.of()));
      } catch (CommandFailure failed) {
        terminal.out().println(JsonReport.of(failed.diagnostics(), failed.messages()));
        throw failed.silenced();
      }
    }

    /** JUnit is tried only second, so that it cannot take a name from a valid program. */
    private List<Diagnostic> warnings(Terminal terminal) throws CommandFailure {
      try {
        return build.compileFiles(terminal).warnings();
      } catch (CommandFailure failed) {
        if (failed.diagnostics().stream()
            .noneMatch(found -> TestLibrary.isTestFile(found.source().name()))) {
          throw failed;
        }
        return build.forTests(build.files()).compileFiles(terminal).warnings();
      }
    }
  }

  /** Formats files, or lists those that need it. */
  record Format(List<String> files, Formatting formatting) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      formatting.formatAll(SourceListing.of(files, terminal), terminal);
    }
  }

  /** Makes the certain fixes in files, or shows them. */
  record Fix(Build build, boolean fixesWarnings, boolean isDryRun) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      new Fixing(build, terminal).fixAll(fixesWarnings, isDryRun);
    }
  }

  /** Shows what one stage makes of a file. */
  record Dump(Build build, StageDump.Stage stage, boolean isTransformed) implements Command {
    @Override
    public void run(Terminal terminal) throws CommandFailure {
      Diagnosed<String> dump =
          build.faults().guard(() -> StageDump.of(stage, isTransformed, build, terminal));
      terminal.out().print(dump.artifact());
      terminal.out().flush();
      if (dump.hasErrors()) {
        throw CommandFailure.rejected(dump.diagnostics());
      }
      terminal.show(dump.diagnostics());
    }
  }

  /** Shows the help or the version. */
  record Show(String text) implements Command {
    @Override
    public void run(Terminal terminal) {
      terminal.out().print(text);
      terminal.out().flush();
    }
  }
}
