package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which neighbouring files take part in a program, and which do not matter. */
class SiblingsTest {
  private static final byte[] LATIN_1 = {'/', '/', ' ', (byte) 0xE9, '\n'};

  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  private void link(String name, String target) throws IOException {
    Path link = workspace.folder().resolve(name);
    Files.createDirectories(link.getParent());
    Files.createSymbolicLink(link, Path.of(target));
  }

  private static String saying(String name, String word) {
    return "class " + name + " { static fun String word() -> '" + word + "' }";
  }

  @ParameterizedTest
  @ValueSource(strings = {"println(new Cart())", "println(Cart.word())", "Cart cart = null"})
  void aClassInAFileOfAnotherNameIsPointedOut(String use) throws Exception {
    workspace.write("shop/main.mcl", use);
    workspace.write("shop/about.mcl", "// class Cart");
    assertThat(workspace.marcl("shop/main.mcl").err()).contains("Cart").doesNotContain("move it");
    workspace.write("shop/model.mcl", saying("Cart", "a"));
    assertThat(workspace.marcl("shop/main.mcl").err())
        .contains("model.mcl declares Cart", "move it to Cart.mcl");
  }

  @Test
  void aLinkedScriptLooksBesideTheLinkAndThenBesideItsTarget() throws Exception {
    workspace.write("real/tool.mcl", "println(First.word() + ' ' + Second.word())");
    workspace.write("real/First.mcl", saying("First", "target"));
    workspace.write("real/Second.mcl", saying("Second", "target"));
    workspace.write("bin/First.mcl", saying("First", "link"));
    link("between/tool", "../real/tool.mcl");
    link("bin/tool", "../between/tool");
    assertThat(workspace.marcl("bin/tool")).isEqualTo(new Outcome(0, "link target\n", ""));
    assertThat(workspace.marcl("check", "bin/tool")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aLinkedScriptFindsTheRootOfItsTargetsPackage() throws Exception {
    workspace.write("src/app/tool.mcl", "package app\nprintln(text.Words.word())");
    workspace.write("src/text/Words.mcl", "package text\n" + saying("Words", "hi"));
    link("bin/tool", "../src/app/tool.mcl");
    assertThat(workspace.marcl("bin/tool")).isEqualTo(new Outcome(0, "hi\n", ""));
  }

  @Test
  void aFileThatASiblingOnlySeemsToNameTakesNoPart() throws Exception {
    workspace.write("main.mcl", "println(Outer.word())");
    workspace.write(
        "Outer.mcl",
        """
        import java.time.Year
        class Outer {
          static class Inner { static fun String word() -> 'inner' }
          static fun String word() -> Inner.word() + Year.of(7)
        }
        """);
    workspace.write("Inner.mcl", "class Inner { Nope broken }");
    workspace.write("Year.mcl", "dumbbell 'no coordinate'\nclass Year {}");
    assertThat(workspace.marcl("main.mcl")).isEqualTo(new Outcome(0, "inner7\n", ""));
    workspace.marcl("compile", "-d", "out", "main.mcl");
    assertThat(workspace.files())
        .filteredOn(file -> file.startsWith("out"))
        .containsExactlyInAnyOrder("out/main.class", "out/Outer.class", "out/Outer$Inner.class");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class Stop {{{",
        "class Stop { Nope broken }",
        "class Stop extends Broken {}",
        "class Stop {}\nclass Line {}",
        "class Stop {}\nclass Random {}",
        "dumbbell 'no coordinate'\nclass Stop {}",
        "class Stop {}\0"
      })
  void aFileNamedOnlyInTypeArgumentsNeitherStopsNorChangesAProgram(String stop) throws Exception {
    workspace.write(
        "main.mcl",
        """
        List<Stop> stops = []
        Map<String, List<Stop>> byLine = [:]
        println("${stops.size()} ${byLine.size()} ${Line.word()} ${new Random().class.name}")
        """);
    workspace.write("Line.mcl", "class Line { List<Stop> all\n static fun String word() -> 'x' }");
    workspace.write("Broken.mcl", "class Broken { Nope broken }");
    workspace.write("Stop.mcl", stop);
    Outcome outcome = workspace.marcl("main.mcl");
    assertThat(outcome.out()).as(outcome.err()).isEqualTo("0 0 x java.util.Random\n");
    assertThat(workspace.marcl("check", "main.mcl").status()).isZero();
  }

  @Test
  void aSoundFileNamedOnlyInTypeArgumentsTakesPart() throws Exception {
    workspace.write("main.mcl", "List<Stop> stops = []");
    workspace.write("Stop.mcl", "class Stop { List<Line> lines }");
    workspace.write("Line.mcl", "class Line {}");
    assertThat(workspace.marcl("compile", "-d", "out", "main.mcl"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.files()).contains("out/Stop.class", "out/Line.class");
  }

  @Test
  void theWarningNamesTheFileThatIsLeftOut() throws Exception {
    workspace.write("main.mcl", "List<Stop> stops = []\nList<Line> lines = []");
    workspace.write("Stop.mcl", "class Stop { Nope broken }");
    assertThat(workspace.marcl("main.mcl").err())
        .contains("unknown type 'Stop'", "unknown type 'Line'", "Stop.mcl is left out")
        .containsOnlyOnce("is left out");
  }

  @Test
  void aBrokenFileMattersOnceItIsNamedOutsideTypeArguments() throws Exception {
    workspace.write("main.mcl", "List<Stop> stops = [new Stop()]");
    workspace.write("Stop.mcl", "class Stop { Nope broken }");
    assertThat(workspace.marcl("main.mcl").err()).contains("Stop.mcl:1:14: error");
  }

  @Test
  void aScriptDoesNotHideTheClassThatItsNeighboursMean() throws Exception {
    workspace.write("String.mcl", "println(1)");
    workspace.write("a.mcl", "String text = 'a'\nprintln(text.length())");
    assertThat(workspace.marcl("check", ".")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aScriptIsMeantWhereOnlyItHasTheMembers() throws Exception {
    workspace.write("Timer.mcl", "static fun int tick() -> 1\nprintln(tick())");
    workspace.write("a.mcl", "println(Timer.tick())");
    assertThat(workspace.marcl("check", ".")).isEqualTo(new Outcome(0, "", ""));
    workspace.write("a.mcl", "println(Timer.tick())\nprintln(Timer.tock())");
    assertThat(workspace.marcl("check", ".").err())
        .containsOnlyOnce("error")
        .contains("'Timer' here is the script", "add 'import java.util.Timer'");
  }

  @Test
  void anUnreadableFileHidesNoOtherFilesErrorsAndCausesNone() throws Exception {
    workspace.write("Binary.mcl", "class Binary {}\0");
    Files.write(workspace.folder().resolve("Latin.mcl"), LATIN_1);
    workspace.write("a.mcl", "new Binary()\nnew Latin()\n'a'.nope()");
    Outcome outcome = workspace.marcl("check", "gone.mcl", ".");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err())
        .contains("gone.mcl: no such file", "Binary.mcl: not a text file", "Latin.mcl:1:4: error")
        .contains("a.mcl:3:5: error")
        .containsOnlyOnce("a.mcl:");
    assertThat(workspace.marcl("check", "--format", "json", "gone.mcl", ".").out())
        .contains("no such file", "not a text file", "Latin.mcl", "unknown-member");
  }

  @Test
  void nothingIsWrittenWhileAFileIsUnreadable() throws Exception {
    Files.write(workspace.folder().resolve("Latin.mcl"), LATIN_1);
    workspace.write("a.mcl", "println(1)");
    assertThat(workspace.marcl("compile", ".").status()).isEqualTo(1);
    assertThat(workspace.files()).containsExactlyInAnyOrder("Latin.mcl", "a.mcl");
  }
}
