package marcel.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs that some tests need. Without one, a test is skipped at a desk and fails in CI. */
final class Machine {
  /** Only there to turn a hang into a failure. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private Machine() {}

  static String dexdump() {
    return require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> Path.of(folder, "dexdump"))
            .filter(Files::isExecutable)
            .findFirst(),
        "dexdump is not on the PATH");
  }

  static String java17() throws IOException {
    List<Path> homes = new ArrayList<>();
    Optional.ofNullable(System.getenv("JAVA17_HOME")).map(Path::of).ifPresent(homes::add);
    for (String folder : List.of("/usr/lib/jvm", "/Library/Java/JavaVirtualMachines")) {
      if (Files.isDirectory(Path.of(folder))) {
        try (Stream<Path> jdks = Files.list(Path.of(folder))) {
          jdks.sorted().forEach(jdk -> homes.addAll(List.of(jdk, jdk.resolve("Contents/Home"))));
        }
      }
    }
    for (Path home : homes) {
      if (Files.exists(home.resolve("bin/javac"))
          && Files.exists(home.resolve("release"))
          && Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"17")) {
        return home.resolve("bin/java").toString();
      }
    }
    return require(Optional.empty(), "no JDK 17 is in JAVA17_HOME or the usual folders");
  }

  private static String require(Optional<Path> program, String absence) {
    if (program.isEmpty()) {
      assertThat(System.getenv("CI")).as("CI, since " + absence).isNotEqualTo("true");
      System.err.println("Skipping a check: " + absence);
      abort(absence);
    }
    return program.orElseThrow().toString();
  }

  record Outcome(int status, String out, String err) {}

  static Outcome run(Path scratch, ProcessBuilder command) throws Exception {
    Path out = Files.createTempFile(scratch, "out", ".txt");
    Path err = Files.createTempFile(scratch, "err", ".txt");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    process.getOutputStream().close();
    if (!process.waitFor(PATIENCE)) {
      process.destroyForcibly();
      throw new AssertionError("the process does not end: " + command.command());
    }
    return new Outcome(process.exitValue(), text(out), text(err));
  }

  /** Lenient, because dexdump prints modified UTF-8. */
  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8);
  }
}
