package marcel.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Times whole processes, launcher included, beside a bare JVM. The runs alternate, so that whatever
 * else the machine is doing weighs on all alike, and the result is a ratio of medians.
 */
final class Startup {
  /** The first of these also builds the AOT cache. */
  private static final int WARM_UP_ROUNDS = 3;

  private static final int ROUNDS = 41;
  private static final String JDK = System.getProperty("java.home");

  /** Gives the command line of one run. */
  private interface Command {
    List<String> prepare() throws IOException;
  }

  private record Row(String name, Command command, List<Double> milliseconds) {
    Row(String name, Command command) {
      this(name, command, new ArrayList<>());
    }

    double median() {
      return milliseconds.stream().sorted().toList().get(milliseconds.size() / 2);
    }
  }

  private final String launcher;
  private final Path script;

  private Startup(String launcher, Path script) {
    this.launcher = launcher;
    this.script = script;
  }

  /** Measures two scripts of our own, and then each of {@code files}. */
  static void measure(String launcher, List<String> files, PrintStream out)
      throws IOException, InterruptedException, URISyntaxException {
    Path script = Files.createTempFile("startup", ".mcl");
    try {
      List<Row> rows = new Startup(launcher, script).rows(files);
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (Row row : rows) {
          double milliseconds = time(row.command().prepare());
          if (round >= 0) {
            row.milliseconds().add(milliseconds);
          }
        }
      }
      print(rows, out);
    } finally {
      Files.delete(script);
    }
  }

  private List<Row> rows(List<String> files) throws URISyntaxException {
    Path classes =
        Path.of(BareJvm.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    List<String> bare =
        List.of(
            Path.of(JDK, "bin", "java").toString(),
            "-cp",
            classes.toString(),
            BareJvm.class.getName());
    String sample = SampleProgram.ofLines(132).text();

    List<Row> rows = new ArrayList<>();
    rows.add(new Row("a bare JVM printing one line", () -> bare));
    rows.add(new Row("a new one-line script", () -> newScript("println(\"Hello\")")));
    rows.add(new Row("a new 132-line script", () -> newScript(sample)));
    for (String file : files) {
      rows.add(new Row(file, () -> List.of(launcher, file)));
    }
    return rows;
  }

  /** The comment makes the text one that no cache has seen. */
  private List<String> newScript(String text) throws IOException {
    Files.writeString(script, text + " // " + System.nanoTime());
    return List.of(launcher, script.toString());
  }

  private static double time(List<String> command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.INHERIT);
    builder.environment().put("JAVA_HOME", JDK);
    long start = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      throw new IOException("this command failed: " + String.join(" ", command));
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static void print(List<Row> rows, PrintStream out) {
    out.printf("%-40s %9s %7s%n", "Whole process, median of " + ROUNDS + " runs", "ms", "ratio");
    for (Row row : rows) {
      out.printf(
          "%-40s %9.1f %7.2f%n", row.name(), row.median(), row.median() / rows.getFirst().median());
    }
  }
}
