package marcel.cli.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import marcel.cli.cache.CompilationInputs;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.jvm.Toolchain;
import marcel.compiler.platform.Destination;
import marcel.compiler.program.NewerApi;
import marcel.compiler.program.Output;
import marcel.compiler.project.Project;
import marcel.compiler.project.Siblings;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;

/**
 * A build that is ready for its sources.
 *
 * @param classPath what {@code --class-path} stands for
 * @param transformations what {@code --transformations} names, already compiled
 */
public record PreparedBuild(
    Build build, List<Path> classPath, OwnTransformations transformations, Terminal terminal) {
  public static PreparedBuild of(Build build, Terminal terminal) throws CommandFailure {
    List<Path> classPath = ClassPathOption.resolve(build.classPath(), terminal);
    OwnTransformations transformations =
        OwnTransformations.of(build, classPath, /* usesCache= */ false, terminal);
    return new PreparedBuild(build, classPath, transformations, terminal);
  }

  /** {@return the same for one of its files, which is then a program of its own} */
  public PreparedBuild forFile(String file) {
    return new PreparedBuild(
        build.with(List.of(file), build.classPath()), classPath, transformations, terminal);
  }

  /** {@return whether a file is one of the transformations} It may lie in the program's folder. */
  public boolean isTransformation(String file) {
    return transformations.include(file, terminal);
  }

  /** {@return the siblings of a program's files, of which the transformations are none} */
  public SiblingFiles siblingsOf(List<Source> given) {
    List<Source> taken = new ArrayList<>(given);
    taken.addAll(transformations.sources());
    return new SiblingFiles(taken, terminal);
  }

  public ProjectLibraries librariesOf(Project project) throws CommandFailure {
    return new ProjectLibraries(project, classPath, build.repositories(), terminal);
  }

  /** Compiles the sources, less those of the transformations, and the siblings that they name. */
  CompiledProgram compile(List<Source> named, Destination destination) throws CommandFailure {
    List<Source> given = new ArrayList<>();
    for (Source source : named) {
      if (!isTransformation(source.name())) {
        given.add(source);
      }
    }
    return compileGuarded(given, destination, new CompilationInputs());
  }

  /** Compiles a source that is to run in this JVM, and the siblings that it names. */
  public CompiledProgram compileScript(Source script) throws CommandFailure {
    return compileScript(script, new CompilationInputs());
  }

  /** The same, and notes in {@code inputs} what else is read. */
  CompiledProgram compileScript(Source script, CompilationInputs inputs) throws CommandFailure {
    if (isTransformation(script.name())) {
      throw CommandFailure.usage(
          script.name() + " is named by --transformations, so it cannot also be run");
    }
    return compileGuarded(List.of(script), Destination.THIS_JVM, inputs);
  }

  private CompiledProgram compileGuarded(
      List<Source> given, Destination destination, CompilationInputs inputs) throws CommandFailure {
    SiblingFiles siblings = siblingsOf(given);
    try (ClassFilePrefetch _ = ClassFilePrefetch.start()) {
      return build
          .faults()
          .guard(
              () ->
                  transformations.completing(compileProject(given, siblings, destination, inputs)));
    } finally {
      siblings.warnOfSkipped();
    }
  }

  private CompiledProgram compileProject(
      List<Source> given, Siblings siblings, Destination destination, CompilationInputs inputs)
      throws CommandFailure {
    Project project = new Project(given, inputs.watch(siblings), build.isStrict());
    ProjectLibraries libraries = librariesOf(project);
    Diagnosed<Optional<Output>> result;
    do {
      result =
          Toolchain.with(
              build.release(),
              libraries.classPath(),
              transformations.plugins(),
              toolchain ->
                  project.compile(
                      inputs.watch(build.seesCompiler() ? toolchain.withCompilerApi() : toolchain),
                      destination));
    } while (libraries.growAfter(result));
    libraries.noteIn(inputs);
    if (result.artifact().isEmpty()) {
      List<Diagnostic> findings =
          explainNewerApi(result.diagnostics(), project, libraries, destination);
      throw new FixAdvice(this)
          .rejecting(libraries.warningsAnd(findings), given, project.sources());
    }
    return new CompiledProgram(
        result.artifact().get(),
        given,
        project.sources(),
        libraries.classPath(),
        libraries.warningsAnd(result.diagnostics()));
  }

  /** An error that goes away with the running JDK's API needs only a later {@code --release}. */
  private List<Diagnostic> explainNewerApi(
      List<Diagnostic> findings,
      Project project,
      ProjectLibraries libraries,
      Destination destination) {
    if (build.release() == Build.RUNNING_RELEASE) {
      return findings;
    }
    Diagnosed<?> onRunningJdk =
        Toolchain.with(
            Build.RUNNING_RELEASE,
            libraries.classPath(),
            transformations.plugins(),
            toolchain -> project.compile(toolchain, destination));
    return NewerApi.explain(
        findings,
        onRunningJdk.diagnostics(),
        build.release(),
        "--release " + Build.RUNNING_RELEASE);
  }
}
