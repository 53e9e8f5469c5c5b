package marcel.cli.options;

import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of {@code marcl check}. */
@CommandLine.Command(
    name = "check",
    customSynopsis = "marcl check [OPTIONS] FILE...",
    description = "Report the errors of files and folders; run and write nothing.",
    sortOptions = false)
final class CheckSyntax implements SubcommandSyntax {
  enum Report {
    TEXT,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 1,
      description = "text (the default), or json on standard output.")
  Report format = Report.TEXT;

  @Mixin ProjectOptions project = new ProjectOptions();
  @Mixin BuildOptions options = new BuildOptions();

  @Override
  public Command toCommand() throws CommandFailure {
    return new Command.Check(project.toBuild(options), format == Report.JSON);
  }
}
