package marcel.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/**
 * The subcommands and options of {@code marcl}, as picocli fills them in. A new subcommand is a
 * class here, a {@link Command}, and a word in {@link Marcl#SUBCOMMANDS}.
 */
@CommandLine.Command(
    name = "marcl",
    customSynopsis = {
      "marcl [execute] [OPTIONS] FILE [ARGS...]",
      "       marcl compile [OPTIONS] FILE"
    },
    description = "Runs and compiles Marcel programs.",
    footer = "%n'marcl COMMAND --help' lists a command's options.",
    subcommands = {Syntax.Execute.class, Syntax.Compile.class})
final class Syntax {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 8,
      description = "Show this help and exit.")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      scope = ScopeType.INHERIT,
      order = 9,
      description = "Show the version and exit.")
  boolean version;

  /** The parsed words of one subcommand. */
  interface Subcommand {
    Command toCommand();
  }

  @CommandLine.Command(
      name = "execute",
      customSynopsis = "marcl [execute] [OPTIONS] FILE [ARGS...]",
      description = "Compile a script in memory and run it (the default).",
      sortOptions = false)
  static final class Execute implements Subcommand {
    @Option(
        names = {"-c", "--keep-class"},
        order = 1,
        description = "Also write the class files to the current folder.")
    boolean classes;

    @Option(
        names = {"-j", "--keep-jar"},
        order = 2,
        description = "Also write a jar to the current folder.")
    boolean jar;

    @Mixin BuildOptions options = new BuildOptions();

    @Parameters(
        index = "1..*",
        paramLabel = "ARGS",
        description = "Everything after FILE goes to the script as it is.")
    List<String> arguments = new ArrayList<>();

    @Override
    public Command toCommand() {
      return new Command.Execute(options.toBuild(classes, jar), List.copyOf(arguments));
    }
  }

  @CommandLine.Command(
      name = "compile",
      customSynopsis = "marcl compile [OPTIONS] FILE",
      description = "Compile a source file to class files, a jar or both.",
      sortOptions = false)
  static final class Compile implements Subcommand {
    @Option(
        names = {"-c", "--class"},
        order = 1,
        description = "Write class files to the current folder (the default).")
    boolean classes;

    @Option(
        names = {"-j", "--jar"},
        order = 2,
        description = "Write a jar to the current folder.")
    boolean jar;

    @Mixin BuildOptions options = new BuildOptions();

    @Override
    public Command toCommand() {
      return new Command.Compile(options.toBuild(classes || !jar, jar));
    }
  }

  /** What every subcommand that compiles takes. */
  static final class BuildOptions {
    @Option(
        names = {"-cp", "--class-path"},
        paramLabel = "PATH",
        order = 3,
        description =
            "Jars, folders of classes and FOLDER/* that the program uses, separated by '${sys:path.separator}'.")
    List<String> classPath = new ArrayList<>();

    @Option(
        names = {"-p", "--print-stack-trace"},
        order = 4,
        description = "Show the stack trace of an internal compiler error.")
    boolean printsTraces;

    @Parameters(index = "0", paramLabel = "FILE", description = "The source file.")
    String file = "";

    Build toBuild(boolean classes, boolean jar) {
      Set<Output> outputs = EnumSet.noneOf(Output.class);
      if (classes) {
        outputs.add(Output.CLASSES);
      }
      if (jar) {
        outputs.add(Output.JAR);
      }
      return new Build(file, List.copyOf(classPath), outputs, printsTraces);
    }
  }
}
