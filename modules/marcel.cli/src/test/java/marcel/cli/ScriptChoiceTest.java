package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which words name the script, and which are its arguments. */
class ScriptChoiceTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"test", "fix", "-"})
  void aFileThatTheReleaseRanStillRuns(String name) throws Exception {
    workspace.write(name, "print(args.toList())");
    Outcome expected = new Outcome(0, "[--help, a]", "");
    assertThat(workspace.marcl(name, "--help", "a")).isEqualTo(expected);
    assertThat(workspace.marcl("execute", name, "--help", "a")).isEqualTo(expected);
    assertThat(workspace.marcl("-p", name, "--help", "a")).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"test", "fix"})
  void aFolderMayStillHaveALaterSubcommandsName(String name) throws Exception {
    workspace.write(name + "/A.mcl", "class A { static int n = 4 }");
    workspace.write("b/b.mcl", "print A.n");
    assertThat(workspace.marcl("compile", "-d", name, name)).isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.marcl("-cp", name, "b/b.mcl")).isEqualTo(new Outcome(0, "4", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-e", "execute -e", "--strict -e", "-p -e", "-pe"})
  void codeRunsWithItsArgumentsAndTheFoldersSiblings(String start) throws Exception {
    workspace.write("A.mcl", "class A { static int n = 4 }");
    String line = start + " -1;print(\"${A.n}${args.toList()}\") -h -e -- test";
    assertThat(workspace.marcl(line.split(" ")))
        .isEqualTo(new Outcome(0, "4[-h, -e, --, test]", ""));
  }

  @Test
  void anErrorInCodeNamesTheOption() throws Exception {
    Outcome outcome = workspace.marcl("-e", "println 1\nprintln nonesuch");
    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).startsWith("-e:2:9: error[unknown-name]");
  }

  @Test
  void aScriptWithoutItsExtensionIsSuggested() throws Exception {
    workspace.write("report.mcl", "print 1");
    assertThat(workspace.marcl("report").err().lines())
        .containsExactly("marcl: report: no such file", "marcl: did you mean report.mcl?");
    assertThat(workspace.marcl("other.mcl").err().lines())
        .containsExactly("marcl: other.mcl: no such file");
  }

  @ParameterizedTest
  @CsvSource({
    "-e, CODE",
    "run a.mcl, is no command either",
    "--debug=*:5005 a.mcl, takes a port",
    "--debug=65536 a.mcl, takes a port",
    "--debug a.mcl, launcher",
    "test nonesuch, no such file",
    "test --junit-xml a_test.mcl, not a source file"
  })
  void wrongUsageIsExplained(String line, String explanation) throws Exception {
    Outcome outcome = workspace.marcl(line.split(" "));
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains(explanation);
  }
}
