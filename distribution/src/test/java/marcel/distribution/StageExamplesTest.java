package marcel.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import marcel.distribution.User.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs each example of one stage, with no later stage on the module path. */
class StageExamplesTest {
  @TempDir Path folder;

  @Test
  void theHighlighterMarksUpTokens() throws Exception {
    assertThat(highlight("if (a < 1) say(\"$a\") // b & c"))
        .isEqualTo(
            new Outcome(
                0,
                """
                <pre><span class="keyword">if</span> (a &lt; <span class="number">1</span>) \
                say(<span class="string">"</span><span class="interpolation">$</span>a\
                <span class="string">"</span>) <span class="comment">// b &amp; c</span></pre>
                """,
                ""));
  }

  @Test
  void theHighlighterKeepsBrokenText() throws Exception {
    assertThat(highlight("a = 'open\nnull"))
        .isEqualTo(
            new Outcome(
                0,
                """
                <pre>a = <span class="error">'open</span>
                <span class="keyword">null</span></pre>
                """,
                ""));
  }

  @Test
  void theLinterFindsEmptyCatchesAtAnyDepth() throws Exception {
    String script =
        """
        class Store {
          fun void save() {
            try { write() } catch (IOException e) {}
          }
        }
        try { load() } catch (Exception e) {
          try { undo() } catch (Exception f) { /* nothing */ }
        }
        """;
    assertThat(lint(script))
        .isEqualTo(
            new Outcome(1, "a.mcl:3:21: empty catch block\na.mcl:7:18: empty catch block\n", ""));
  }

  @Test
  void theLinterPassesAHandledExceptionBesideAVeryDeepTree() throws Exception {
    assertThat(lint("try { a() } catch (Exception e) { b() }\nint n = 1" + " + 1".repeat(19_000)))
        .isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void theLinterGoesOnAfterASyntaxError() throws Exception {
    Outcome outcome = lint("int n = * 2\ntry { a() } catch (Exception e) {}\n");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEqualTo("a.mcl:2:13: empty catch block\n");
    assertThat(outcome.err()).startsWith("a.mcl:1:9: error[");
  }

  @Test
  void thePrinterKnowsTheTypesOfTheJdkAndTheStdlib() throws Exception {
    assertThat(printTypes("List<int> sizes = ['ab'.length()]\nprintln(sizes.sum() * 0.5d)\n"))
        .isEqualTo(
            new Outcome(
                0,
                """
                1:20 'ab' : String
                1:20 'ab'.length() : int
                1:19 ['ab'.length()] : List<int>
                2:9 sizes : List<int>
                2:9 sizes.sum() : int
                2:23 0.5d : double
                2:9 sizes.sum() * 0.5d : double
                2:1 println(sizes.sum() * 0.5d) : void
                """,
                ""));
  }

  @Test
  void thePrinterGoesOnAfterErrorsOfEachStage() throws Exception {
    Outcome outcome =
        printTypes("int n = * 2\nclass A extends Missing {}\nprintln(nowhere)\nlong m = n + 1L\n");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).endsWith("4:10 n : int\n4:14 1L : long\n4:10 n + 1L : long\n");
    assertThat(outcome.err())
        .containsSubsequence("a.mcl:1:9: error[", "a.mcl:2:17: error[", "a.mcl:3:9: error[");
  }

  private Outcome highlight(String script) throws Exception {
    return run("highlighter", "Highlighter", List.of("marcel.lexer"), script);
  }

  private Outcome lint(String script) throws Exception {
    return run("linter", "EmptyCatchLinter", List.of("marcel.lexer", "marcel.parser"), script);
  }

  private Outcome printTypes(String script) throws Exception {
    List<String> modules = List.of("marcel.lexer", "marcel.parser", "marcel.semantic");
    return run("types", "TypePrinter", modules, script, jar("marcel.stdlib"));
  }

  private Outcome run(
      String example, String mainClass, List<String> modules, String script, String... arguments)
      throws Exception {
    String stages =
        modules.stream()
            .map(StageExamplesTest::jar)
            .collect(Collectors.joining(File.pathSeparator));
    String module = "com.example." + example;
    List<String> command =
        new ArrayList<>(
            List.of(
                "-p",
                stages + File.pathSeparator + compile(example, stages),
                "-m",
                module + "/" + module + "." + mainClass,
                "a.mcl"));
    command.addAll(List.of(arguments));
    User user = new User(folder.resolve("home"));
    user.write("a.mcl", script);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    return user.run(java, command.toArray(String[]::new));
  }

  private Path compile(String example, String modulePath) throws Exception {
    Path classes = folder.resolve("classes");
    List<String> arguments = new ArrayList<>(List.of("-d", classes.toString(), "-p", modulePath));
    try (Stream<Path> files = Files.walk(Checkout.ROOT.resolve("examples/stages/" + example))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
    }
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(javac.run(System.out, System.err, arguments.toArray(String[]::new))).isZero();
    return classes;
  }

  private static String jar(String module) {
    ModuleFinder shipped = ModuleFinder.of(Checkout.DISTRIBUTION.resolve("lib"));
    return Path.of(shipped.find(module).orElseThrow().location().orElseThrow()).toString();
  }
}
