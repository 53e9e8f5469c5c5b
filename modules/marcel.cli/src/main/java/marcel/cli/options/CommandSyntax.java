package marcel.cli.options;

import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The subcommands of {@code marcl}, and the options that they all take. A new one is a {@link
 * SubcommandSyntax} listed here, a {@link Command}, and a word in {@link
 * Command#LATER_SUBCOMMANDS}.
 */
@CommandLine.Command(
    name = "marcl",
    customSynopsis = {
      "marcl [execute] [OPTIONS] FILE [ARGS...]",
      "       marcl [execute] [OPTIONS] -e CODE [ARGS...]",
      "       marcl test [OPTIONS] [FILE...]",
      "       marcl compile [OPTIONS] FILE...",
      "       marcl check [OPTIONS] FILE...",
      "       marcl fix [--warnings] [--dry-run] [OPTIONS] FILE...",
      "       marcl format [--check] FILE...",
      "       marcl dump --stage STAGE [OPTIONS] FILE"
    },
    description = "Runs and compiles Marcel programs.",
    footer = "%n'marcl COMMAND --help' lists a command's options.",
    subcommands = {
      ExecuteSyntax.class,
      TestSyntax.class,
      CompileSyntax.class,
      CheckSyntax.class,
      FixSyntax.class,
      FormatSyntax.class,
      DumpSyntax.class
    })
final class CommandSyntax {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = 30,
      description = "Show this help and exit.")
  boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      scope = ScopeType.INHERIT,
      order = 31,
      description = "Show the version and exit.")
  boolean version;
}
