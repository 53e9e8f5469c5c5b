package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import marcel.cli.Workspace.Outcome;
import marcel.cli.cache.ScriptCache;
import marcel.cli.terminal.ColorSupport;
import marcel.cli.terminal.JsonReport;
import marcel.cli.terminal.Terminal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @Test
  void neitherRunsNorWrites() throws Exception {
    workspace.write("a.mcl", "println(1)");
    assertThat(workspace.marcl("check", "a.mcl")).isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.marcl("check", "--format", "json", "."))
        .isEqualTo(new Outcome(0, "{\"version\":1,\"diagnostics\":[],\"failures\":[]}\n", ""));
    assertThat(workspace.files()).containsExactly("a.mcl");
  }

  @Test
  void jsonHasPlacesAndFixes() throws Exception {
    workspace.write("a\"b.mcl", "\nprintln('a'.lenght())");
    Outcome outcome = workspace.marcl("check", "--format", "json", "a\"b.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .hasLineCount(1)
        .contains(
            "\"file\":\"a\\\"b.mcl\",\"severity\":\"error\"",
            "\"start\":{\"line\":2,\"column\":13,\"offset\":13}",
            "\"kind\":\"fix\"",
            "\"replacement\":\"length\"");
  }

  @Test
  void jsonTellsOfAMissingFile() throws Exception {
    Outcome outcome = workspace.marcl("check", "--format", "json", "no.mcl");
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).contains("\"failures\":[\"marcl: no.mcl: no such file\"]");
  }

  @Test
  void jsonIsAscii() {
    assertThat(JsonReport.quote("\\\n\té")).isEqualTo("\"\\\\\\n\\u0009\\u00e9\"");
  }

  @Test
  void errorsAreCapped() throws Exception {
    workspace.write("a.mcl", "'a'.nope()\n".repeat(130));
    String err = workspace.marcl("check", "a.mcl").err();
    assertThat(err.lines().filter(line -> line.startsWith("a.mcl:"))).hasSize(100);
    assertThat(err).contains("30 more not shown");
  }

  @Test
  void colorsAddNothingButColor() throws Exception {
    workspace.write("a.mcl", "println('a'.lenght())");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(bytes, true, UTF_8);
    Marcl.run(
        List.of("a.mcl"), new Terminal(err, err, workspace.folder(), () -> true, ScriptCache.NONE));
    assertThat(bytes.toString(UTF_8)).contains("\033[1;31merror");
    assertThat(bytes.toString(UTF_8).replaceAll("\033\\[[0-9;]+m", ""))
        .isEqualTo(workspace.marcl("a.mcl").err());
  }

  @Test
  void theEnvironmentCanRefuseColors() {
    assertThat(ColorSupport.isWanted(Map.of("TERM", "xterm", "NO_COLOR", ""))).isTrue();
    assertThat(ColorSupport.isWanted(Map.of("TERM", "xterm", "NO_COLOR", "1"))).isFalse();
    assertThat(ColorSupport.isWanted(Map.of("TERM", "dumb"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"println(Math.clamp(5L, 1, 3))", "println(java.util.SequencedMap.class)"})
  void aNewerApiIsNamedAsTheCause(String text) throws Exception {
    workspace.write("a.mcl", text);
    assertThat(workspace.marcl("check", "a.mcl").err()).contains("newer than Java 17");
    assertThat(workspace.marcl("check", "--release", "21", "a.mcl").status()).isZero();
    assertThat(workspace.marcl("a.mcl").status()).isZero();
  }

  @Test
  void otherErrorsAreNotBlamedOnTheRelease() throws Exception {
    workspace.write("a.mcl", "Math.nope()");
    assertThat(workspace.marcl("check", "a.mcl").err()).contains("nope").doesNotContain("newer");
    assertThat(workspace.marcl("check", "--release", "8", "a.mcl").status()).isEqualTo(2);
  }

  @Test
  void extensionsAndInheritedMembersResolveAlikeInEachRelease() throws Exception {
    workspace.write(
        "a.mcl",
        "List l = ['a']\nprintln(l.first)\nprintln(l.getLast())\nprintln(new StringBuilder().length())");
    workspace.marcl("compile", "-d", "old", "a.mcl");
    workspace.marcl("compile", "-d", "new", "--release", "25", "a.mcl");
    assertThat(workspace.read("old/a.class")).isEqualTo(workspace.read("new/a.class"));
  }

  @Test
  void strictMakesTheNoteOnNullAnErrorOfEachCommand() throws Exception {
    workspace.write("a.mcl", "fun int size(String? text) -> text.length()\nprintln size('ab')");
    // The cache must not answer for the strict run.
    assertThat(workspace.marcl("a.mcl")).isEqualTo(new Outcome(0, "2\n", ""));
    for (String command : List.of("execute", "check", "compile")) {
      Outcome outcome = workspace.marcl(command, "--strict", "a.mcl");
      assertThat(outcome.status()).isEqualTo(1);
      assertThat(outcome.err()).contains("error[nullable]");
    }
  }

  @Test
  void aNoteIsShownByACheckAndABuildButNotByARun() throws Exception {
    workspace.write("a.mcl", "def m = [a: 1]\nm['b'] = 'x'\nprintln(m)");
    assertThat(workspace.marcl("check", "a.mcl").err()).contains("[type-argument]");
    assertThat(workspace.marcl("check", "--format", "json", "a.mcl").out())
        .contains("\"code\":\"type-argument\"");
    assertThat(workspace.marcl("compile", "a.mcl").err()).contains("[type-argument]");
    Outcome quiet = new Outcome(0, "{a=1, b=x}\n", "");
    assertThat(workspace.marcl("a.mcl")).isEqualTo(quiet);
    assertThat(workspace.marcl("execute", "--no-cache", "a.mcl")).isEqualTo(quiet);
    workspace.write("b.mcl", "def m = [a: 1]\nm['b'] = 'x'\nnonsense");
    assertThat(workspace.marcl("b.mcl").err())
        .contains("[unknown-name]")
        .doesNotContain("[type-argument]");
  }

  @Test
  void aRunShowsAWarningThatIsNoNote() throws Exception {
    workspace.write("a.mcl", "List<String> words = [1]");
    assertThat(workspace.marcl("a.mcl").err()).contains("warning[type-argument]");
  }

  @Test
  void aWarningAboutTheClassFilesCanBeSilenced() throws Exception {
    String use = "fun f() { println(jdk.incubator.vector.IntVector.SPECIES_64) }";
    workspace.write("a.mcl", use);
    assertThat(workspace.marcl("check", "a.mcl").err()).contains("warning[inaccessible]");
    workspace.write("a.mcl", "@SuppressWarnings('inaccessible') " + use);
    assertThat(workspace.marcl("check", "a.mcl")).isEqualTo(new Outcome(0, "", ""));
  }
}
