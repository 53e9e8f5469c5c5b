package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.Build;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code marcl fix}. */
@CommandLine.Command(
    name = "fix",
    customSynopsis = "marcl fix [--warnings] [--dry-run] [OPTIONS] FILE...",
    description = "Correct the errors that have a certain fix, such as Java's syntax.",
    sortOptions = false)
final class FixSyntax implements SubcommandSyntax {
  @Option(names = "--warnings", order = 1, description = "Also make the fixes of warnings.")
  boolean fixesWarnings;

  @Option(names = "--dry-run", order = 2, description = "Print a diff, and change no file.")
  boolean isDryRun;

  @Mixin BuildOptions options = new BuildOptions();

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Source files, and folders to search for *.mcl.")
  List<String> files = new ArrayList<>();

  @Override
  public Command toCommand() {
    return new Command.Fix(options.toBuild(files, Build.RUNNING_RELEASE), fixesWarnings, isDryRun);
  }
}
