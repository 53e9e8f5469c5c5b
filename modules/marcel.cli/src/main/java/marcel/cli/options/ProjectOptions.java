package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.Build;
import marcel.cli.terminal.CommandFailure;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code compile} and {@code check} share. */
final class ProjectOptions {
  @Option(
      names = "--release",
      paramLabel = "N",
      order = 10,
      description = "See the API of Java N; 17 by default.")
  int release = Build.OLDEST_RELEASE;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Source files, and folders to search for *.mcl.")
  List<String> files = new ArrayList<>();

  Build toBuild(BuildOptions options) throws CommandFailure {
    if (release < Build.OLDEST_RELEASE || release > Build.RUNNING_RELEASE) {
      throw CommandFailure.usage(
          "--release takes "
              + Build.OLDEST_RELEASE
              + " to "
              + Build.RUNNING_RELEASE
              + ", not "
              + release);
    }
    return options.toBuild(files, release);
  }
}
