package marcel.fuzz.running;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import marcel.fuzz.running.Outcome.Ending;
import marcel.fuzz.twin.Javac;

/** Hands jobs to a worker process, and replaces that when a program has ended or spoilt it. */
public final class Runner implements AutoCloseable {
  private final Path folder;
  private Process worker;
  private ObjectOutputStream jobs;
  private ObjectInputStream answers;

  /** The programs have {@code folder} as their working and temporary folder. */
  public Runner(Path folder) {
    this.folder = folder;
  }

  public Outcome run(Job job) {
    if (worker == null) {
      start();
    }
    try {
      jobs.writeObject(job);
      jobs.reset();
      jobs.flush();
      Outcome outcome = (Outcome) answers.readObject();
      if (!answers.readBoolean()) {
        close();
      }
      return outcome;
    } catch (IOException | ClassNotFoundException _) {
      close();
      return new Outcome("", Ending.ABANDONED, "");
    }
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.destroyForcibly().onExit().join();
      worker = null;
    }
  }

  private void start() {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // Every identity hash is 1, so that printing an object gives the same text each time.
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:hashCode=2",
            // These messages quote the bytecode, and the JIT would drop others.
            "-XX:-ShowCodeDetailsInExceptionMessages",
            "-XX:-OmitStackTraceInFastThrow",
            "-Djava.io.tmpdir=" + folder,
            "--class-path",
            Javac.ownClassPath().toString(),
            Worker.class.getName());
    try {
      worker =
          builder.directory(folder.toFile()).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      jobs = new ObjectOutputStream(worker.getOutputStream());
      jobs.flush();
      answers = new ObjectInputStream(worker.getInputStream());
    } catch (IOException e) {
      close();
      throw new UncheckedIOException("cannot start the process that runs programs", e);
    }
  }
}
