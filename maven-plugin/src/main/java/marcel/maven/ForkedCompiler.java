package marcel.maven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.maven.worker.Job;
import marcel.maven.worker.MessageFile;
import marcel.maven.worker.Result;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/**
 * The compiler in a process of its own. That is so even when Maven's JDK would do, so that every
 * build takes the same path and transformations never meet Maven's classes.
 *
 * @param jdk what it runs on
 * @param jars the plugin and its dependencies
 * @param log receives what the process prints
 */
record ForkedCompiler(Jdk jdk, List<Path> jars, Log log) implements Compiler {
  // By name, since loading the class here would load the compiler's too.
  private static final String WORKER = "marcel.maven.worker.Worker";

  @Override
  public void identify(Fingerprint fingerprint) throws IOException {
    fingerprint.add(jdk.toString());
    for (Path jar : jars) {
      fingerprint.addTree(jar);
    }
  }

  @Override
  public Result compile(Job job) throws IOException, MojoFailureException {
    Path folder = Files.createTempDirectory("marcel-maven-");
    MessageFile messageFile = new MessageFile(folder.resolve("message"));
    Path printed = folder.resolve("printed");
    try {
      messageFile.put(job);
      int status = run(messageFile, printed);
      new String(Files.readAllBytes(printed), UTF_8)
          .lines()
          .forEach(status == 0 ? log::info : log::error);
      if (status == 0 && messageFile.get() instanceof Result result) {
        return result;
      }
      throw new MojoFailureException("The Marcel compiler ended early, with status " + status);
    } finally {
      Files.deleteIfExists(messageFile.file());
      Files.deleteIfExists(printed);
      Files.delete(folder);
    }
  }

  private int run(MessageFile messageFile, Path printed) throws IOException {
    Process process =
        new ProcessBuilder(
                jdk.home().resolve("bin").resolve("java").toString(),
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-cp",
                jars.stream().map(Path::toString).collect(joining(File.pathSeparator)),
                WORKER,
                messageFile.file().toString())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile())
            .start();
    try {
      process.getOutputStream().close();
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the build was interrupted");
    } finally {
      process.destroyForcibly();
    }
  }
}
