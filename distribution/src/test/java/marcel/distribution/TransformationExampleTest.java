package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example transformations against the shipped jars, and runs the tutorial's script. */
class TransformationExampleTest {
  private static final Path SOURCES = Checkout.ROOT.resolve("examples/transformations/src/main");

  @TempDir Path folder;

  @Test
  void theTutorialsScriptRunsWithTheExampleOnItsClassPath() throws Exception {
    Path script = Files.writeString(folder.resolve("order.mcl"), block("marcel fragment"));
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder marcl =
        new ProcessBuilder(
                Checkout.DISTRIBUTION.resolve("bin/marcl").toString(),
                "--class-path",
                buildJar(folder).toString(),
                script.toString())
            .redirectError(errors.toFile());
    marcl.environment().put("JAVA_HOME", System.getProperty("java.home"));
    marcl.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    marcl.environment().put("MARCEL_AOT", "off");

    Process process = marcl.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
    assertThat(output).isEqualTo(block("text"));
    assertThat(Files.readString(errors)).matches("pricing took \\d+ ms\\R");
  }

  static Path buildJar(Path folder) throws Exception {
    String classes =
        Checkout.copy(SOURCES.resolve("resources"), folder.resolve("classes")).toString();
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-d",
                classes,
                "-p",
                Checkout.DISTRIBUTION.resolve("lib").toString(),
                "--add-modules",
                "marcel.transform"));
    Checkout.list(SOURCES.resolve("java/com/example"), ".java")
        .forEach(file -> arguments.add(file.toString()));
    run("javac", arguments.toArray(String[]::new));
    Path jar = folder.resolve("transformations.jar");
    run("jar", "--create", "--file", jar.toString(), "-C", classes, ".");
    return jar;
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  /** The tutorial's first block with this fence. */
  static String block(String fence) throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/transformations.md"));
    int start = page.indexOf("```" + fence + "\n") + fence.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }
}
