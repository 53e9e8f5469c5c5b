package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell's answers, commands, files and options. */
class MarshellTest {
  @TempDir Path folder;

  private Dialogue shell(String... lines) {
    return Dialogue.of(folder, String.join("\n", lines));
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void showsValuesButNotTheirAbsence() {
    shell(
            "null",
            "System.getProperty('no such')",
            "Thread.yield()",
            "int n",
            "new int[2][1]",
            "// x")
        .givesOnly("null", "null", "[[0], [0]]");
  }

  @Test
  void enumsAndAnnotationsLast() {
    shell(
            "enum Coin {",
            "DIME(cents: 10)",
            "final int cents",
            "constructor(this.cents)",
            "}",
            "@interface Worth { Coin coin = DIME; int count }",
            "@Worth(count = 3) class Purse {}",
            "def worth = Purse.class.getAnnotation(Worth.class)",
            "worth.coin().cents * worth.count()")
        .givesOnly("30");
  }

  @Test
  void aSealedTypeIsCompiledAgainWithEachSubtype() {
    shell(
            "sealed interface Shape {}; class Dot implements Shape {}",
            "class Line implements Shape {}",
            "class Dot implements Shape { int size = 2 }",
            "Shape shape = new Dot()",
            "switch (shape) { Dot dot -> dot.size; Line _ -> 0 }",
            "Shape.class.permittedSubclasses.map { it.simpleName }.sorted()")
        .givesOnly("2", "[Dot, Line]");
  }

  @Test
  void takesTheModifiersForThreads() {
    shell(
            "volatile int count = 1",
            "synchronized fun bool isLocked() -> Thread.holdsLock(this)",
            "\"$count ${isLocked()}\"")
        .givesOnly("1 true");
  }

  @Test
  void anAnonymousClassSharesEarlierVariablesAndFunctions() {
    shell(
            "n = 1",
            "fun int size() -> 99",
            "fun int twice(int x) -> 2 * x",
            "def task = new Runnable() { override fun run() { n += twice(n) } }",
            "task.run()",
            "synchronized (task) { n }",
            "def own = new ArrayList<String>() { int n = 5; fun int count() -> size() + n }",
            "own.count()")
        .givesOnly("1", "3", "5");
  }

  @Test
  void aPipeGetsTheWholeOfALongValue() {
    shell("'x'.repeat(50000)").givesOnly("x".repeat(50000));
  }

  @Test
  void aValueThatCannotBeShownIsStillAssigned() {
    Dialogue dialogue =
        shell(
            "class Shy { int n = 4; override fun String toString() { throw new Error('no') } }",
            "shy = new Shy()",
            "shy.n");
    assertThat(dialogue.answers()).containsExactly("4");
    assertThat(dialogue.err()).contains("java.lang.Error: no", "Shy.toString(input1:1)");
  }

  @Test
  void anInputGoesOnAsItWouldInAFile() {
    shell(
            "n = 1 > 2 ? 3",
            "// not yet",
            ": 4",
            "if (n == 3) { n = 0 }",
            "else { n = 5 }",
            "n",
            "",
            "  .toString()",
            "  .length() + n",
            "-n\r",
            "")
        .givesOnly("4", "6", "-5");
  }

  @Test
  void clearDropsOnlyTheUnfinishedInput() {
    shell("n = 1", "fun f() {", ":clear", "n +", ":c", "[n,", ":l v", "2]")
        .givesOnly("1", "Integer n = 1", "[1, 2]");
  }

  @Test
  void inputThatEndsUnfinishedIsAnError() {
    Dialogue dialogue = shell("fun f() {");
    assertThat(dialogue.err()).contains("never closed").doesNotContain("\033");
    assertThat(dialogue.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1/0, 1", "nonsense, 1", ":what, 1", ":exit 7, 7", ":load absent, 1"})
  void theStatusSaysWhetherAnythingFailed(String line, int status) {
    assertThat(shell(line, "2").status()).isEqualTo(status);
  }

  @Test
  void exitReadsNoFurther() {
    shell("1", ":e", "2").givesOnly("1");
  }

  @ParameterizedTest
  @CsvSource({
    ":nope, no command ':nope'",
    ":, no command ':'",
    ":help nope, no command ':nope'",
    ":load, usage: :load FILE",
    ":list nope, usage: :list",
    ":reset all, usage: :reset",
    ":exit 256, from 0 to 255",
    ":pull gson, is not a coordinate",
    ":import no.Such, error[unknown-type]",
    ":type int n, error[syntax]",
    ":load absent.mcl, marshell: absent.mcl: no such file"
  })
  void aWrongCommandIsExplained(String line, String message) {
    assertThat(shell(line).err()).contains(message);
  }

  @Test
  void helpListsAndExplains() {
    assertThat(shell(":h").out())
        .contains(
            ":help", ":exit", ":clear", ":import", ":list", ":pull", ":load", ":type", ":reset");
    assertThat(shell(":help :p").out()).startsWith(":pull GROUP:ARTIFACT:VERSION\n");
  }

  @Test
  void typeRunsNothing() {
    shell("int n", ":type n++", ":t Thread.yield()", ":t (1 + 2.0)", "n")
        .givesOnly("int", "void", "double", "0");
  }

  @Test
  void aFileLoadsAgainAndAgain() throws IOException {
    write(
        "my files/String.mcl",
        "package tools\nint total = size()\nfun int size() -> new Box().n\n"
            + "class Box { int n = 3 }\nbox = new Box()\ntotal");
    shell(
            ":load my files/String.mcl",
            ":lo '~/my files/String.mcl'",
            "String.valueOf(box.n + size())")
        .givesOnly("3", "3", "6");
  }

  @Test
  void theInitScriptRunsQuietlyAndAgainAfterReset() throws IOException {
    write("marshell/init.mcl", "import java.time.Year\nfun year() -> Year.of(start)\nstart = 1999");
    shell("start = 5", "extra = year()", ":reset", "year()", ":list variables")
        .givesOnly("5", "5", "1999", "Integer start = 1999");
    Dialogue.of(folder, ":l f", "--no-init").givesOnly("no functions");
  }

  @Test
  void aBrokenInitScriptIsReportedAndTheShellGoesOn() throws IOException {
    write("marshell/init.mcl", "\nnonsense()");
    Dialogue dialogue = shell("1");
    assertThat(dialogue.err()).contains("init.mcl:2:1: error[unknown-function]");
    assertThat(dialogue.answers()).containsExactly("1");
  }

  @Test
  void usesTheClassPathEvenFromAClassThatIsDefinedAgain() throws Exception {
    write("Base.mcl", "class Base { int n = 8 }");
    assertThat(new Workspace(folder).marcl("compile", "-c", "-d", "classes", "Base.mcl").status())
        .isZero();
    Dialogue.of(folder, "class A {}\nclass A extends Base {}\nnew A().n", "-cp", "classes")
        .givesOnly("8");
  }

  @Test
  void aWrongOptionIsAUsageError() {
    assertThat(Dialogue.of(folder, "", "--nope"))
        .isEqualTo(new Dialogue(2, "", "marshell: unknown option '--nope'; see marshell --help\n"));
    assertThat(Dialogue.of(folder, "", "-cp").status()).isEqualTo(2);
    assertThat(Dialogue.of(folder, "", "--help").out()).startsWith("Usage: marshell");
  }

  @Test
  void theManualsDialoguesAreTrue() throws IOException {
    String page = Files.readString(Path.of("../../docs/marshell.md"));
    List<MatchResult> blocks =
        Pattern.compile("(?s)```marshell\n(.*?)```").matcher(page).results().toList();
    assertThat(blocks).isNotEmpty();
    for (MatchResult block : blocks) {
      String typed = block.group(1).replaceAll("(?m)^(?!marshell:).*\n|^marshell:\\d+> ", "");
      String shown = block.group(1).replaceAll("(?m)^marshell:.*\n", "");
      Dialogue dialogue = Dialogue.of(folder, typed);
      assertThat(dialogue.out() + dialogue.err()).isEqualTo(shown);
    }
  }
}
