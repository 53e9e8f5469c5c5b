package marcel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import marcel.cli.cache.Inputs;
import marcel.compiler.program.Output;
import marcel.compiler.program.Project;
import marcel.compiler.program.Toolchain;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.lexer.Span;

/**
 * One compilation as the user worded it.
 *
 * @param files the source files and folders
 * @param classPath the value of each {@code --class-path}
 * @param release the version of Java whose API the sources see
 * @param printsTraces whether a fault of the compiler shows its stack trace
 */
record Build(List<String> files, List<String> classPath, int release, boolean printsTraces) {
  static final int OLDEST_RELEASE = 17;
  static final int RUNNING_RELEASE = Runtime.version().feature();

  private record Place(Source source, Span span) {}

  /** Compiles the sources and the siblings that they name. */
  Program run(List<Source> given, Terminal terminal) throws Refusal {
    return run(given, ClassPathOption.resolve(classPath, terminal), new Inputs(), terminal);
  }

  /** The same with the class path resolved, noting in {@code inputs} what else is read. */
  Program run(List<Source> given, List<Path> libraries, Inputs inputs, Terminal terminal)
      throws Refusal {
    SiblingFiles siblings = new SiblingFiles(given, terminal);
    try {
      return faults().guard(() -> compile(given, inputs.watch(siblings), libraries, inputs));
    } finally {
      siblings.warnOfSkipped();
    }
  }

  /** The options other than the class path, for the cache's key. A new one belongs here. */
  String flags() {
    return "--release " + release + (printsTraces ? " -p" : "");
  }

  CompilerFaults faults() {
    return new CompilerFaults(String.join(", ", files), printsTraces);
  }

  private Program compile(
      List<Source> given, Project.Siblings siblings, List<Path> libraries, Inputs inputs)
      throws Refusal {
    Project project = new Project(given, siblings);
    Diagnosed<Optional<Output>> result =
        Toolchain.with(release, libraries, toolchain -> project.compile(inputs.watch(toolchain)));
    if (result.artifact().isPresent()) {
      return new Program(
          result.artifact().get(), given, project.sources(), libraries, result.diagnostics());
    }
    if (release == RUNNING_RELEASE) {
      throw Refusal.rejected(result.diagnostics());
    }
    throw Refusal.rejected(
        blameRelease(
            result.diagnostics(),
            Toolchain.with(RUNNING_RELEASE, libraries, project::compile).diagnostics()));
  }

  /** An error that the running JDK's API does not give is caused by something newer. */
  private List<Diagnostic> blameRelease(List<Diagnostic> found, List<Diagnostic> onRunningJdk) {
    Set<Place> remaining = new HashSet<>();
    for (Diagnostic diagnostic : onRunningJdk) {
      remaining.add(new Place(diagnostic.source(), diagnostic.span()));
    }
    Diagnostic.Help cause =
        new Diagnostic.Help(
            "this needs a class or member newer than Java "
                + release
                + "; --release "
                + RUNNING_RELEASE
                + " allows it");
    List<Diagnostic> explained = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      boolean remains = remaining.contains(new Place(diagnostic.source(), diagnostic.span()));
      explained.add(remains ? diagnostic : diagnostic.with(cause));
    }
    return explained;
  }
}
