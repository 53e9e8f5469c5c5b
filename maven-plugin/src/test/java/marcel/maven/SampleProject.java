package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import marcel.maven.worker.Dependency;
import marcel.maven.worker.Job;
import marcel.maven.worker.Result;
import marcel.maven.worker.Worker;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugin.logging.SystemStreamLog;

/** A project in a folder, built without Maven and, unless a test says so, without a fork. */
final class SampleProject implements Compiler {
  final Path root;
  final Path classes;
  final List<Path> classPath = new ArrayList<>();
  final List<Dependency> dependencies = new ArrayList<>();
  final List<String> printed = new ArrayList<>();
  final Log log =
      new SystemStreamLog() {
        @Override
        public void info(CharSequence line) {
          printed.add("[INFO] " + line);
        }

        @Override
        public void warn(CharSequence line) {
          printed.add("[WARNING] " + line);
        }

        @Override
        public void error(CharSequence line) {
          printed.add("[ERROR] " + line);
        }
      };
  Path sources;
  String execution = "default";
  int release = 17;
  boolean isStrict;
  String compilerVersion = "1";
  Compiler compiler = this;
  private int compilations;

  SampleProject(Path folder) {
    root = folder.resolve("my project");
    sources = root.resolve("marcel sources");
    classes = root.resolve("classes");
    classPath.add(classes);
  }

  @Override
  public void identify(Fingerprint fingerprint) {
    fingerprint.add(compilerVersion);
  }

  @Override
  public Result compile(Job job) throws IOException {
    compilations++;
    return Worker.compile(job);
  }

  Path write(String name, String text) throws IOException {
    Path file = sources.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  void javac(Path output, String name, String text) throws IOException {
    Path file = Files.writeString(Files.createDirectories(root).resolve(name + ".java"), text);
    String[] arguments = {
      "-proc:none",
      "-cp",
      System.getProperty("java.class.path"),
      "-d",
      output.toString(),
      file.toString()
    };
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  Build newBuild() {
    return new Build(
        new SourceSet(sources, classes, classPath),
        new BuildRecords(root.resolve("status"), execution, sources.toString()),
        log);
  }

  /** Returns whether the compiler had to run. */
  boolean build() throws IOException, MojoFailureException {
    int before = compilations;
    printed.clear();
    newBuild().run(FileTree.sources(sources), dependencies, release, isStrict, compiler);
    return compilations > before;
  }

  List<String> classFiles() throws IOException {
    return FileTree.files(classes).stream()
        .map(file -> classes.relativize(file).toString())
        .toList();
  }
}
