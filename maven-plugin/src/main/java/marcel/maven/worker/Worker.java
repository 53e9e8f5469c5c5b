package marcel.maven.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marcel.codegen.CompiledClass;
import marcel.compiler.program.NewerApi;
import marcel.compiler.program.Output;
import marcel.compiler.program.Project;
import marcel.compiler.program.SourceText;
import marcel.compiler.program.Toolchain;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.maven.worker.Result.Finding;
import marcel.parser.Cst;

/** Runs the compiler's stages on one {@link Job}. */
public final class Worker {
  private Worker() {}

  /** Replaces the job in the {@link MessageFile} that the one argument names with its result. */
  public static void main(String[] arguments) {
    // The exits end any thread that a transformation has left running.
    try {
      MessageFile messageFile = new MessageFile(Path.of(arguments[0]));
      messageFile.put(compile((Job) messageFile.get()));
      System.exit(0);
    } catch (IOException | UncheckedIOException unreadable) {
      System.err.println(unreadable);
    } catch (OutOfMemoryError e) {
      System.err.println("out of memory; allow more with JDK_JAVA_OPTIONS=-Xmx4g");
    } catch (RuntimeException | Error fault) {
      System.err.println("This is a fault in Marcel. Please report it, with this trace.");
      fault.printStackTrace(System.err);
    }
    System.exit(1);
  }

  /** {@return the classes of the job's sources, or their errors} */
  public static Result compile(Job job) throws IOException {
    List<Finding> findings = new ArrayList<>();
    List<Source> sources = new ArrayList<>();
    for (String name : job.sources()) {
      Diagnosed<Source> decoded = SourceText.decode(name, Files.readAllBytes(Path.of(name)));
      decoded.diagnostics().forEach(diagnostic -> findings.add(MavenMessages.of(diagnostic)));
      sources.add(decoded.artifact());
    }
    // Every source is given, so there are no siblings to find.
    Project project = new Project(sources, (origin, ownPackage, binaryName) -> List.of());
    for (Cst.File file : project.files()) {
      findings.addAll(DumbbellLines.check(file, job.dependencies()));
    }
    Map<String, byte[]> classes = new TreeMap<>();
    if (findings.stream().noneMatch(Finding::isError)) {
      Diagnosed<Optional<Output>> result = runStages(project, job);
      result.diagnostics().forEach(diagnostic -> findings.add(MavenMessages.of(diagnostic)));
      for (CompiledClass compiled : result.artifact().map(Output::classes).orElse(List.of())) {
        classes.put(compiled.binaryName(), compiled.bytes());
      }
    }
    return new Result(findings, classes);
  }

  private static Diagnosed<Optional<Output>> runStages(Project project, Job job) {
    List<Path> classPath = job.classPath().stream().map(Path::of).toList();
    Diagnosed<Optional<Output>> result = Toolchain.with(job.release(), classPath, project::compile);
    int running = Runtime.version().feature();
    if (!result.hasErrors() || job.release() == running) {
      return result;
    }
    List<Diagnostic> explained =
        NewerApi.explain(
            result.diagnostics(),
            Toolchain.with(running, classPath, project::compile).diagnostics(),
            job.release(),
            "the property marcel.release=" + running);
    return new Diagnosed<>(result.artifact(), explained);
  }
}
