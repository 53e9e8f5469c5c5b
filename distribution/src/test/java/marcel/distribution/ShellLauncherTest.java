package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped {@code marshell}, as modules and with its own start-up cache. */
class ShellLauncherTest {
  private User user;

  @BeforeEach
  void createUser(@TempDir Path folder) throws IOException {
    user = new User(folder.resolve("home"));
    user.environment.put("MARCEL_AOT", "off");
  }

  private Outcome pipe(String input, String... options) throws Exception {
    user.write("input", input);
    Path program = user.writeProgram("pipe", "cat input | \"$@\"");
    List<String> command = new ArrayList<>(List.of(options));
    command.addFirst(Checkout.DISTRIBUTION.resolve("bin/marshell").toString());
    return user.run(program, command.toArray(String[]::new));
  }

  @Test
  void runningCodeReadsTheNextLinesAndMayExit() throws Exception {
    user.write(".marcel/marshell/init.mcl", "fun greet(String name) -> \"Hi $name\"");
    assertThat(pipe("println greet(readLine())\nZoë\nSystem.exit(3)\n1\n"))
        .isEqualTo(new Outcome(3, "Hi Zoë\n", ""));
  }

  @Test
  void closingAStandardStreamDoesNotEndTheShell() throws Exception {
    String input =
        """
        n = 7
        System.in.close()
        try (PrintWriter writer = new PrintWriter(System.out)) { writer.print('é') }
        System.err.close()
        System.err.print(n)
        n
        """;
    assertThat(pipe(input)).isEqualTo(new Outcome(0, "7\né7\n", "7"));
  }

  @Test
  void aHeapFilledThroughAVariableLosesNothing() throws Exception {
    user.environment.put("JAVA_OPTS", "-Xmx64m -XX:+UseSerialGC");
    String filling = "all = new LinkedList(); while (true) all.add(new long[100])\nn\nall = null\n";
    Outcome outcome = pipe("n = 7\n" + filling + filling);
    assertThat(outcome.out()).isEqualTo("7\n7\nnull\n7\nnull\n");
    assertThat(outcome.err())
        .contains("OutOfMemoryError")
        .doesNotContain("marcel.cli", "marcel.shell");
  }

  @Test
  void theClassPathGrowsBetweenInputs() throws Exception {
    Path gson =
        Checkout.list(Checkout.DISTRIBUTION.resolve("lib/dumbbell"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().startsWith("gson-"))
            .findFirst()
            .orElseThrow();
    Path dumbbell = Checkout.DISTRIBUTION.resolve("bin/dumbbell");
    assertThat(user.run(dumbbell, "install", gson.toString(), "my:json:1").status()).isZero();
    String input =
        """
        class Moon { int craters = 2 }
        :pull my:json:1
        String text = new com.google.gson.Gson().toJson(new Moon())
        import marcel.json.DynamicJson
        DynamicJson.instance.read(text).craters
        """;
    assertThat(pipe(input)).isEqualTo(new Outcome(0, "2\n", ""));
  }

  @Test
  void compiledClassesGetTheBundledLibrariesThatTheyUse() throws Exception {
    user.write(
        "Notes.mcl",
        """
        import marcel.json.DynamicJson
        class Notes {
          static fun DynamicJson json() -> DynamicJson.instance
          static fun String text() -> json().writeAsString([1])
        }
        """);
    Path marcl = Checkout.DISTRIBUTION.resolve("bin/marcl");
    assertThat(user.run(marcl, "compile", "-c", "-d", "notes", "Notes.mcl").status()).isZero();
    assertThat(pipe("Notes.text()\nNotes.json().writeAsString([2])", "-cp", "notes"))
        .isEqualTo(new Outcome(0, "[1]\n[2]\n", ""));
  }

  @Test
  void inputsSeeNeitherJLineNorTheCompiler() throws Exception {
    assertThat(
            pipe("Class.forName('org.jline.reader.LineReader')\nimport marcel.lexer.Lexer").err())
        .contains("ClassNotFoundException", "error[unknown-type]");
  }

  @Test
  void noOtherToolHasJLineOnItsModulePath() throws IOException {
    assertThat(Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar"))
        .isNotEmpty()
        .noneMatch(jar -> jar.getFileName().toString().startsWith("jline"));
  }

  @Test
  void startsFromACacheThatHoldsTheLineEditor() throws Exception {
    user.environment.put("MARCEL_AOT", "wait");
    user.environment.put("JAVA_OPTS", "-Xlog:class+load:file=loaded");
    assertThat(pipe("6 * 7")).isEqualTo(new Outcome(0, "42\n", ""));
    assertThat(user.home.resolve("loaded"))
        .content()
        .contains("org.jline.reader.impl.LineReaderImpl source: shared objects file");
  }
}
