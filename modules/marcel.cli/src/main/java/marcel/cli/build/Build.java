package marcel.cli.build;

import java.util.ArrayList;
import java.util.List;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.CompilerFaults;
import marcel.cli.terminal.Terminal;
import marcel.compiler.platform.Destination;
import marcel.dependencies.TestLibrary;
import marcel.lexer.Source;

/**
 * One compilation as the user worded it.
 *
 * @param files the source files and folders
 * @param classPath the value of each {@code --class-path}
 * @param release the version of Java whose API the sources see
 * @param isStrict whether code that could fail on a null or a cast is an error
 * @param printsTraces whether a fault of the compiler shows its stack trace
 * @param repositories the value of each {@code --repository}
 * @param transformations the value of each {@code --transformations}
 * @param seesCompiler whether the files are those of transformations, which use the compiler's API
 */
public record Build(
    List<String> files,
    List<String> classPath,
    int release,
    boolean isStrict,
    boolean printsTraces,
    List<String> repositories,
    List<String> transformations,
    boolean seesCompiler) {
  public static final int OLDEST_RELEASE = 17;
  public static final int RUNNING_RELEASE = Runtime.version().feature();

  /** Compiles the files and folders. One that cannot be read hides no other's errors. */
  public CompiledProgram compileFiles(Terminal terminal) throws CommandFailure {
    SourceTree tree = SourceTree.read(files, terminal);
    CompiledProgram program;
    try {
      program = PreparedBuild.of(this, terminal).compile(tree.sources(), Destination.ANY_JVM);
    } catch (CommandFailure failed) {
      throw tree.withOwnFailures(failed);
    }
    tree.requireWhole(program.warnings());
    return program;
  }

  /** Compiles a source that is to run in this JVM, and the siblings that it names. */
  public CompiledProgram compileScript(Source script, Terminal terminal) throws CommandFailure {
    return PreparedBuild.of(this, terminal).compileScript(script);
  }

  /** {@return the same options for other files, which see JUnit ahead of the class path} */
  public Build forTests(List<String> testFiles) {
    List<String> entries = new ArrayList<>();
    TestLibrary.jars().forEach(jar -> entries.add(jar.toString()));
    entries.addAll(classPath);
    return with(testFiles, entries);
  }

  Build with(List<String> otherFiles, List<String> otherClassPath) {
    return new Build(
        otherFiles,
        otherClassPath,
        release,
        isStrict,
        printsTraces,
        repositories,
        transformations,
        seesCompiler);
  }

  /** {@return the build that must come first} Its classes run in this JVM. */
  Build ofTransformations() {
    return new Build(
        transformations,
        classPath,
        RUNNING_RELEASE,
        isStrict,
        printsTraces,
        repositories,
        List.of(),
        true);
  }

  /** The options other than the class path, for the cache's key. A new one belongs here. */
  public String flags() {
    return "--release "
        + release
        + (isStrict ? " --strict" : "")
        + (printsTraces ? " -p" : "")
        + (seesCompiler ? " as transformations" : "")
        + (transformations.isEmpty() ? "" : " --transformations");
  }

  public CompilerFaults faults() {
    return new CompilerFaults(String.join(", ", files), printsTraces);
  }
}
