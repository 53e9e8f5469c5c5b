package marcel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.cli.cache.JarCaches;
import marcel.cli.cache.ScriptCache;
import marcel.cli.process.StandardOutput;
import marcel.cli.run.PreloadedLibraries;
import marcel.cli.run.ScriptFailure;
import marcel.cli.terminal.ColorSupport;
import marcel.cli.terminal.Terminal;

/**
 * What the launcher runs, in a scratch folder, while the JVM records an AOT cache. The JVM loads
 * every class of a cache at every start, so each cache is shown only what its own commands use.
 */
final class Training {
  private final Terminal terminal =
      new Terminal(
          System.out, System.err, Path.of(""), new ColorSupport(), ScriptCache.ofThisProcess());
  private final String sample;

  private Training(String sample) {
    this.sample = sample;
  }

  /** Takes the cache's purpose, and a script that uses the whole language. */
  public static void main(String[] arguments) throws IOException, ScriptFailure {
    StandardOutput.install("marcl");
    PreloadedLibraries.hideClassPath();
    Training training = new Training(arguments[1]);
    Files.writeString(Path.of("wrong.mcl"), "println('text'.lenght())\nint count = 'one' +");
    Files.createDirectories(Path.of("classes"));
    switch (arguments[0]) {
      case "script" -> training.runScripts();
      case "rerun" -> training.rerun();
      case "libraries" -> training.rerunWithLibraries();
      case "jars" -> training.rerunWithJars();
      case "build" -> training.build();
      case "shell" -> ShellTraining.run(training.terminal, training.sample);
      default -> throw new IllegalArgumentException("no training for " + arguments[0]);
    }
  }

  /** Each script runs twice, since the second run comes from the script cache. */
  private void runScripts() throws IOException, ScriptFailure {
    Files.writeString(Path.of("short.mcl"), "println(1)");
    for (int run = 0; run < 2; run++) {
      expect(0, sample);
      expect(0, "-cp", "classes", "short.mcl");
    }
    expect(1, "wrong.mcl");
  }

  /** This runs in two JVMs, and the second, which records, finds each script in the cache. */
  private void rerun() throws ScriptFailure {
    expect(0, sample);
  }

  private void rerunWithJars() throws IOException, ScriptFailure {
    rerun();
    Files.writeString(Path.of("short.mcl"), "println(1)");
    // Any jars will do, beside a folder, to show how a user's class path is checked.
    expect(0, "-cp", Path.of(sample).resolveSibling("clargs/*") + ":classes", "short.mcl");
    // The scratch folder is draft/scratch, within this cache's own.
    JarTraining.run(Path.of("../..", JarCaches.CLASS_PATH));
  }

  private void rerunWithLibraries() throws ScriptFailure {
    rerun();
    expect(0, Path.of(sample).resolveSibling("training-libraries.mcl").toString());
  }

  private void build() throws ScriptFailure {
    expect(0, "compile", "-cj", "-d", "classes", sample);
    expect(0, "compile", "-j", sample);
    expect(0, "check", "-cp", "classes", "--release", "25", sample);
    expect(1, "check", "wrong.mcl");
    expect(1, "check", "--format", "json", ".");
    expect(0, "-p", "-c", sample);
    expect(0, "compile", "--help");
    expect(0, "--version");
  }

  private void expect(int status, String... arguments) throws ScriptFailure {
    if (Marcl.run(List.of(arguments), terminal) != status) {
      throw new IllegalStateException("unexpected outcome: marcl " + String.join(" ", arguments));
    }
  }
}
