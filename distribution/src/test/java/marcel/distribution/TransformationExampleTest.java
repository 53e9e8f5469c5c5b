package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example transformations against the shipped jars, and runs the tutorial's script. */
class TransformationExampleTest {
  static final String SCRIPT = "import com.example";
  static final String OUTPUT = "Order(item=";

  private static final Path SOURCES = Checkout.ROOT.resolve("examples/transformations/src/main");

  @TempDir Path folder;

  @Test
  void theTutorialsTransformationInMarcelRunsAtOnce() throws Exception {
    Path example = Checkout.ROOT.resolve("examples/transformations/marcel");
    assertThat(block("@interface traced"))
        .isEqualTo(Files.readString(example.resolve("traced.mcl")));
    assertThat(block("fun int gcd")).isEqualTo(Files.readString(example.resolve("gcd.mcl")));

    assertThat(marcl(example, "--transformations", "traced.mcl", "gcd.mcl"))
        .isEqualTo(block("> gcd"));
  }

  @Test
  void theLintPagesExampleReportsWhatIsShown() throws Exception {
    Path lint = Checkout.ROOT.resolve("examples/transformations/marcel/no_print.mcl");
    Files.writeString(folder.resolve("hello.mcl"), "print 'hello'\n");

    marcl(folder, "check", "--transformations", lint.toString(), "hello.mcl");

    assertThat(Files.readString(Checkout.ROOT.resolve("docs/lints.md")))
        .contains(Files.readString(lint), "hello.mcl\n" + Files.readString(errors()) + "```");
  }

  @Test
  void theTutorialsScriptRunsWithTheExampleOnItsClassPath() throws Exception {
    Files.writeString(folder.resolve("order.mcl"), block(SCRIPT));

    assertThat(marcl(folder, "--class-path", buildJar(folder).toString(), "order.mcl"))
        .isEqualTo(block(OUTPUT));
    // The time is reported from inside the task, so after the attempts that the task makes.
    assertThat(Files.readString(errors())).matches("(no line\\R){2}pricing took \\d+ ms\\R");
  }

  private Path errors() {
    return folder.resolve("errors.txt");
  }

  private String marcl(Path in, String... arguments) throws Exception {
    ProcessBuilder marcl =
        new ProcessBuilder(Checkout.DISTRIBUTION.resolve("bin/marcl").toString())
            .directory(in.toFile())
            .redirectError(errors().toFile());
    marcl.command().addAll(List.of(arguments));
    marcl.environment().put("JAVA_HOME", System.getProperty("java.home"));
    marcl.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    marcl.environment().put("MARCEL_AOT", "off");

    Process process = marcl.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(Files.readString(errors())).isZero();
    return output;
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

  /** The tutorial's first fenced block that holds this text. */
  static String block(String text) throws Exception {
    String page = Files.readString(Checkout.ROOT.resolve("docs/transformations.md"));
    return Pattern.compile("(?s)```[^\n]*\n(.*?)```")
        .matcher(page)
        .results()
        .map(found -> found.group(1))
        .filter(block -> block.contains(text))
        .findFirst()
        .orElseThrow();
  }
}
