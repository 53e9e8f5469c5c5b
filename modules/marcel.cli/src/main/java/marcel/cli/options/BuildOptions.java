package marcel.cli.options;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.build.Build;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What every subcommand that compiles takes. */
final class BuildOptions {
  @Option(
      names = "--strict",
      order = 19,
      description = "Reject code that could fail on a null or a cast.")
  boolean isStrict;

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      order = 20,
      description =
          "Jars, folders of classes and FOLDER/* that the program uses, separated by '${sys:path.separator}'.")
  List<String> classPath = new ArrayList<>();

  @Option(
      names = "--repository",
      paramLabel = "URL",
      order = 21,
      description = "One more Maven repository for dumbbell lines.")
  List<String> repositories = new ArrayList<>();

  @Option(
      names = "--transformations",
      paramLabel = "FILE",
      order = 22,
      description = "A source file or folder of transformations, to compile first and apply.")
  List<String> transformations = new ArrayList<>();

  @Mixin TraceOption traces = new TraceOption();

  Build toBuild(List<String> files, int release) {
    return new Build(
        List.copyOf(files),
        List.copyOf(classPath),
        release,
        isStrict,
        traces.printsTraces,
        List.copyOf(repositories),
        List.copyOf(transformations),
        /* seesCompiler= */ false);
  }
}
