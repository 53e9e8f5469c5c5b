package marcel.cli.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.cli.cache.Inputs;
import marcel.cli.terminal.CompilerFaults;
import marcel.cli.terminal.Refusal;
import marcel.cli.terminal.Terminal;
import marcel.compiler.program.NewerApi;
import marcel.compiler.program.Output;
import marcel.compiler.program.Project;
import marcel.compiler.program.Toolchain;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/**
 * One compilation as the user worded it.
 *
 * @param files the source files and folders
 * @param classPath the value of each {@code --class-path}
 * @param release the version of Java whose API the sources see
 * @param printsTraces whether a fault of the compiler shows its stack trace
 * @param repositories the value of each {@code --repository}
 */
public record Build(
    List<String> files,
    List<String> classPath,
    int release,
    boolean printsTraces,
    List<String> repositories) {
  public static final int OLDEST_RELEASE = 17;
  public static final int RUNNING_RELEASE = Runtime.version().feature();

  public Build(List<String> files, List<String> classPath, int release, boolean printsTraces) {
    this(files, classPath, release, printsTraces, List.of());
  }

  /** Compiles the sources and the siblings that they name. */
  public Program run(List<Source> given, Terminal terminal) throws Refusal {
    return run(given, ClassPathOption.resolve(classPath, terminal), new Inputs(), terminal);
  }

  /** The same with the class path resolved, noting in {@code inputs} what else is read. */
  public Program run(List<Source> given, List<Path> libraries, Inputs inputs, Terminal terminal)
      throws Refusal {
    SiblingFiles siblings = new SiblingFiles(given, terminal);
    try (HeadStart _ = HeadStart.onReadingClasses()) {
      return faults()
          .guard(() -> compile(given, inputs.watch(siblings), libraries, inputs, terminal));
    } finally {
      siblings.warnOfSkipped();
    }
  }

  /** The options other than the class path, for the cache's key. A new one belongs here. */
  public String flags() {
    return "--release " + release + (printsTraces ? " -p" : "");
  }

  public CompilerFaults faults() {
    return new CompilerFaults(String.join(", ", files), printsTraces);
  }

  private Program compile(
      List<Source> given,
      Project.Siblings siblings,
      List<Path> own,
      Inputs inputs,
      Terminal terminal)
      throws Refusal {
    Project project = new Project(given, siblings);
    ProjectLibraries libraries = new ProjectLibraries(project, own, this, terminal);
    Diagnosed<Optional<Output>> result;
    do {
      result =
          Toolchain.with(
              release,
              libraries.classPath(),
              toolchain -> project.compile(inputs.watch(toolchain)));
    } while (libraries.haveChanged(result));
    libraries.noteIn(inputs);
    List<Diagnostic> findings = result.diagnostics();
    if (result.artifact().isPresent()) {
      return new Program(
          result.artifact().get(),
          given,
          project.sources(),
          libraries.classPath(),
          libraries.warningsAnd(findings));
    }
    if (release != RUNNING_RELEASE) {
      findings =
          NewerApi.blame(
              findings,
              Toolchain.with(RUNNING_RELEASE, libraries.classPath(), project::compile)
                  .diagnostics(),
              release,
              "--release " + RUNNING_RELEASE);
    }
    throw Refusal.rejected(libraries.warningsAnd(findings));
  }
}
