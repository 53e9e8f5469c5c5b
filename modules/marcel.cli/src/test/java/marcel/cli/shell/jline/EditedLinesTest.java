package marcel.cli.shell.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.cli.shell.PulledLibraries;
import marcel.cli.shell.StreamScreen;
import marcel.dependencies.Dumbbell;
import marcel.dependencies.Home;
import marcel.shell.Shell;
import marcel.shell.ShellSetup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditedLinesTest {
  private static final String UP = "\020";

  @TempDir Path home;
  private final ByteArrayOutputStream display = new ByteArrayOutputStream();

  /** {@return what the shell answers} A line break is the Enter key. */
  private List<String> type(String keys) throws IOException {
    ByteArrayOutputStream answers = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(answers, true, UTF_8);
    StreamScreen screen = new StreamScreen(out, out, true, true);
    Dumbbell dumbbell = Dumbbell.offline(new Home(Map.of("HOME", home.toString())));
    ShellSetup setup =
        new ShellSetup(
            List.of(),
            new PulledLibraries(dumbbell),
            Optional.empty(),
            home,
            (_, _) -> Optional.empty(),
            _ -> {});
    Shell shell = new Shell(setup, screen);
    var typed = new ByteArrayInputStream((keys.replace('\n', '\r') + "\004").getBytes(UTF_8));
    try (EditedLines lines =
        EditedLines.ofKeys(typed, display, shell, screen, home.resolve("marshell/history"))) {
      assertThat(shell.run(lines)).isZero();
    }
    return answers.toString(UTF_8).lines().toList();
  }

  @Test
  void thePromptCountsLinesAndShowsTheHint() throws IOException {
    assertThat(type("1 +\n2\n_hint = '5%N'\n")).containsExactly("3", "5%N");
    assertThat(display.toString(UTF_8))
        .contains("marshell:000> ", "marshell:001> ", "marshell:000 5%N> ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gree\t|hello
          greeting.toUpp\t)|HELLO
          greeting.shou\t)|hello!
          new Wid\t().si\t|3
          answ\t)|42
          widgets[0].si\t|3
          widgets.map { it.si\t }|[3]
          "😀" + gree\t + 1|😀hello1
          :ty\t gree\t|String
          :import java.time.YearM\t\\n:l imp\t|import java.time.YearMonth
          """,
      ignoreLeadingAndTrailingWhitespace = false)
  void tabCompletes(String keys, String answer) throws IOException {
    String definitions =
        """
        String greeting = 'hello'
        extension class Loud for String { fun String shout() -> this + '!' }
        class Widget { int size = 3 }
        List<Widget> widgets = [new Widget()]
        fun answer() -> 42
        """;
    assertThat(type(definitions + keys.replace("\\n", "\n") + "\n")).containsExactly(answer);
  }

  @Test
  void tabIndentsAtTheStartOfALine() throws IOException {
    assertThat(type("\"\"\"a\n\tb\"\"\"\n")).containsExactly("a", "  b");
  }

  @Test
  void aPastedBlockIsOneInputUnlessCommandsDivideIt() throws IOException {
    String block = ":import java.time.Year\nlast()\n\t.plusYears(1)\nfun last() -> Year.of(7)\n";
    assertThat(type("\033[200~" + block + "\033[201~\n")).containsExactly("8");
  }

  @Test
  void aCommandLeavesTheUnfinishedInputInPlace() throws IOException {
    assertThat(type("[1,\n:t 2\n3]\n[4,\n:c\n5\n")).containsExactly("int", "[1, 3]", "5");
  }

  @Test
  void theHistoryOutlastsTheShellAndKeepsEveryCharacter() throws IOException {
    List<String> first = type("'!!  \\\\' +\n'\\t'\n");
    assertThat(first).containsExactly("!!  \\\t");
    assertThat(type(UP + "\n")).isEqualTo(first);
  }

  @Test
  void worksWithoutAPlaceForTheHistory() throws IOException {
    Files.writeString(home.resolve("marshell"), "in the way");
    assertThat(type("6\n" + UP + "\n")).hasSize(3).endsWith("6", "6");
  }

  @Test
  void aLongValueIsCutShort() throws IOException {
    assertThat(type("'x'.repeat(9000)\n"))
        .containsExactly("x".repeat(4000) + "... (9000 characters; println shows all)");
  }

  @Test
  void marksOnlyTheNamesThatAreDefined() throws IOException {
    type("known = 1\nother + known + 'text'\n");
    assertThat(display.toString(UTF_8))
        .contains("\033[36mknown", "\033[32m'")
        .doesNotContain("\033[36mother");
  }
}
