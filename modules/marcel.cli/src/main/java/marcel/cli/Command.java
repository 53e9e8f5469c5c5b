package marcel.cli;

import java.util.List;

/** What the user asked for, with every option parsed. */
sealed interface Command {
  void run(Terminal terminal) throws Refusal, ScriptFailure;

  /** Compiles a script and runs it. */
  record Execute(Build build, List<String> arguments) implements Command {
    @Override
    public void run(Terminal terminal) throws Refusal, ScriptFailure {
      Program program = build.run(terminal);
      if (program.mainClass().isPresent()) {
        ScriptRunner.run(program, arguments, build.faults());
      } else if (!program.compilation().classes().isEmpty()) {
        terminal.warn(build.file() + " only declares types, so there is nothing to run");
      }
    }
  }

  /** Compiles a file to its outputs. */
  record Compile(Build build) implements Command {
    @Override
    public void run(Terminal terminal) throws Refusal {
      build.run(terminal);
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
