package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.cli.build.Build;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.testing.TestRun;
import marcel.compiler.project.SiblingPaths;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of {@code marcl test}. */
@CommandLine.Command(
    name = "test",
    customSynopsis = "marcl test [OPTIONS] [FILE...]",
    description = "Run the @Test functions of files and folders, with JUnit.",
    sortOptions = false)
final class TestSyntax implements SubcommandSyntax {
  @Option(
      names = "--filter",
      paramLabel = "TEXT",
      order = 1,
      description =
          "Run only the tests whose Class.function or shown name holds this; * stands for any text.")
  List<String> filters = new ArrayList<>();

  @Option(
      names = "--junit-xml",
      paramLabel = "REPORT",
      order = 2,
      description = "Also write the results to this file, as JUnit XML.")
  Optional<String> xmlFile = Optional.empty();

  @Mixin DebugOption debug = new DebugOption();

  @Mixin BuildOptions options = new BuildOptions();

  @Parameters(
      paramLabel = "FILE",
      description =
          "Source files, and folders to search for *_test.mcl and *Test.mcl; the current folder by default.")
  List<String> files = new ArrayList<>();

  @Override
  public Command toCommand() throws CommandFailure {
    debug.check();
    if (xmlFile.isPresent() && xmlFile.get().endsWith(SiblingPaths.EXTENSION)) {
      throw CommandFailure.usage(
          "--junit-xml takes the report's name, not a source file: " + xmlFile.get());
    }
    return new Command.Test(
        new TestRun(options.toBuild(files, Build.RUNNING_RELEASE), List.copyOf(filters), xmlFile));
  }
}
