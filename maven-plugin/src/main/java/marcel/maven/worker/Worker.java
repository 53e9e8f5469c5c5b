package marcel.maven.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import marcel.codegen.CompiledClass;
import marcel.compiler.jvm.Toolchain;
import marcel.compiler.platform.Destination;
import marcel.compiler.program.NewerApi;
import marcel.compiler.program.Output;
import marcel.compiler.program.SourceText;
import marcel.compiler.project.Project;
import marcel.compiler.project.Siblings;
import marcel.compiler.project.UnreadableSources;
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
    UnreadableSources unreadable = new UnreadableSources();
    for (String name : job.sources()) {
      sources.add(read(name, unreadable, findings));
    }
    boolean isWhole = findings.isEmpty();
    Project project = new Project(sources, Siblings.NONE, job.isStrict());
    List<Finding> ofLibraries = new ArrayList<>();
    for (Cst.File file : project.files()) {
      ofLibraries.addAll(DumbbellLines.check(file, job.dependencies()));
    }
    findings.addAll(ofLibraries);
    Map<String, byte[]> files = Map.of();
    if (ofLibraries.stream().noneMatch(Finding::isError)) {
      Diagnosed<Optional<Output>> result = runStages(project, job);
      unreadable
          .withoutFollowUps(result.diagnostics())
          .forEach(diagnostic -> findings.add(MavenMessages.of(diagnostic)));
      if (isWhole && result.artifact().isPresent()) {
        files = filesOf(result.artifact().get());
      }
    }
    return new Result(findings, files);
  }

  private static Map<String, byte[]> filesOf(Output output) {
    Map<String, byte[]> files = new TreeMap<>();
    for (CompiledClass compiled : output.classes()) {
      files.put(compiled.binaryName(), compiled.bytes());
    }
    for (Map.Entry<String, String> text : output.resources().entrySet()) {
      files.put(Result.RESOURCE + text.getKey(), text.getValue().getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  private static Source read(String name, UnreadableSources unreadable, List<Finding> findings)
      throws IOException {
    Diagnosed<Source> decoded = SourceText.decode(name, Files.readAllBytes(Path.of(name)));
    decoded.diagnostics().forEach(diagnostic -> findings.add(MavenMessages.of(diagnostic)));
    return decoded.hasErrors()
        ? unreadable.standInFor(name, decoded.diagnostics())
        : decoded.artifact();
  }

  private static Diagnosed<Optional<Output>> runStages(Project project, Job job) {
    List<Path> classPath = job.classPath().stream().map(Path::of).toList();
    Toolchain.Work<Diagnosed<Optional<Output>>> compile =
        toolchain -> project.compile(toolchain, Destination.ANY_JVM);
    Diagnosed<Optional<Output>> result = Toolchain.with(job.release(), classPath, compile);
    int running = Runtime.version().feature();
    if (!result.hasErrors() || job.release() == running) {
      return result;
    }
    List<Diagnostic> explained =
        NewerApi.explain(
            result.diagnostics(),
            Toolchain.with(running, classPath, compile).diagnostics(),
            job.release(),
            "the property marcel.release=" + running);
    return new Diagnosed<>(result.artifact(), explained);
  }
}
