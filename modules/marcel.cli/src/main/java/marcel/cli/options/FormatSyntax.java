package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.rewrite.Formatting;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code marcl format}. */
@CommandLine.Command(
    name = "format",
    customSynopsis = "marcl format [--check] FILE...",
    description = "Rewrite files and folders in the one style.",
    sortOptions = false)
final class FormatSyntax implements SubcommandSyntax {
  @Option(
      names = "--check",
      order = 1,
      description = "Only list the files that would change, and exit with 1 if there are any.")
  boolean onlyChecks;

  @Mixin TraceOption traces = new TraceOption();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Source files, and folders to search for *.mcl.")
  List<String> files = new ArrayList<>();

  @Override
  public Command toCommand() {
    return new Command.Format(List.copyOf(files), new Formatting(onlyChecks, traces.printsTraces));
  }
}
