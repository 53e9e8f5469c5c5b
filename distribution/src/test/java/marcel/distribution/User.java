package marcel.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** Someone with a new home folder and a bare environment, who runs real processes there. */
final class User {
  /** Only there to turn a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  record Outcome(int status, String out, String err) {}

  record Running(Process process, Path out, Path err) {
    Outcome finish() throws IOException, InterruptedException {
      if (!process.waitFor(PATIENCE)) {
        kill();
        throw new AssertionError("the process did not end");
      }
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Ends the process and its children as a power cut would, with no chance to tidy up. */
    void kill() {
      List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
      family.addFirst(process.toHandle());
      family.forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }

  final Path home;
  final Map<String, String> environment = new HashMap<>();

  User(Path home) throws IOException {
    this.home = Files.createDirectories(home);
    environment.put("HOME", home.toString());
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }

  Path writeProgram(String name, String shellScript) throws IOException {
    Path program = write(name, "#!/bin/sh\n" + shellScript);
    program.toFile().setExecutable(true);
    return program;
  }

  /** Makes a folder in the home the only repository, so that no server is ever asked. */
  void useRepository(String folder) throws IOException {
    write(
        ".m2/settings.xml",
        "<settings><mirrors><mirror><id>folder</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
            .formatted(home.resolve(folder).toUri()));
  }

  Outcome run(Path program, String... arguments) throws IOException, InterruptedException {
    return start(program, arguments).finish();
  }

  Running start(Path program, String... arguments) throws IOException {
    Path out = Files.createTempFile(home.getParent(), "out", ".txt");
    Path err = Files.createTempFile(home.getParent(), "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(program.toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process =
        builder
            .directory(home.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    process.getOutputStream().close();
    return new Running(process, out, err);
  }

  static void waitUntil(Callable<Boolean> condition) throws Exception {
    long start = System.nanoTime();
    while (!condition.call()) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new AssertionError("the condition never held");
      }
      Thread.sleep(20);
    }
  }
}
