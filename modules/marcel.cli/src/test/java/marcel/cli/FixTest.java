package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixTest {
  private static final String FOREIGN = "val n = 1\nprintln n\n";
  private static final String FIXED = "def n = 1\nprintln n\n";

  private Workspace workspace;
  private Path script;

  @BeforeEach
  void enter(@TempDir Path folder) throws Exception {
    workspace = new Workspace(folder);
    workspace.write("a.mcl", FOREIGN);
    script = folder.resolve("a.mcl");
  }

  @Test
  void rewritesOnlyWhatNeedsIt() throws Exception {
    workspace.write("right.mcl", "if (1) println( 2 )");
    Path right = workspace.folder().resolve("right.mcl");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(right, longAgo);

    Outcome outcome = workspace.marcl("fix", ".");
    assertThat(outcome.status()).isZero();
    assertThat(outcome.err()).contains("marcl: fixed ./a.mcl", "warning[likely-mistake]");
    assertThat(script).hasContent(FIXED);
    assertThat(Files.getLastModifiedTime(right)).isEqualTo(longAgo);
    assertThat(workspace.files()).hasSize(2);
  }

  @Test
  void aDryRunPrintsADiff() throws Exception {
    String text = "1\n2\n3\n4\nvar a = 5\n6\n7\n8\n9\n10\n11\n12\nvar b = 13";
    workspace.write("a.mcl", text);
    assertThat(workspace.marcl("fix", "--dry-run", "a.mcl").out())
        .isEqualTo(
            """
            --- a.mcl
            +++ a.mcl
            @@ -2,7 +2,7 @@
             2
             3
             4
            -var a = 5
            +def a = 5
             6
             7
             8
            @@ -10,4 +10,4 @@
             10
             11
             12
            -var b = 13
            \\ No newline at end of file
            +def b = 13
            \\ No newline at end of file
            """);
    assertThat(script).hasContent(text);
  }

  @Test
  void whatIsLeftIsReported() throws Exception {
    workspace.write("a.mcl", FOREIGN + "nonesuch()\n");
    Outcome outcome = workspace.marcl("fix", "gone.mcl", "a.mcl");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("gone.mcl: no such file", "a.mcl:3:1: error");
    assertThat(script).hasContent(FIXED + "nonesuch()\n");
    assertThat(workspace.marcl("fix", "a.mcl").status()).isOne();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-32BE"})
  void theEncodingItsMarkAndTheLineEndsAreKept(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    Files.write(script, "\uFEFFvar é = new CRC32()\r\n".getBytes(charset));
    assertThat(workspace.marcl("fix", "a.mcl").status()).isZero();
    assertThat(script)
        .hasBinaryContent(
            "\uFEFFimport java.util.zip.CRC32\r\ndef é = new CRC32()\r\n".getBytes(charset));
  }

  @Test
  void aLinkAndThePermissionsAreKept() throws Exception {
    Path link = Files.createSymbolicLink(workspace.folder().resolve("link.mcl"), script);
    var permissions = PosixFilePermissions.fromString("rwxr-x---");
    Files.setPosixFilePermissions(script, permissions);

    assertThat(workspace.marcl("fix", "link.mcl").status()).isZero();
    assertThat(link).isSymbolicLink().hasContent(FIXED);
    assertThat(Files.getPosixFilePermissions(script)).isEqualTo(permissions);
  }

  @Test
  void aSiblingIsReadButChangedOnlyIfItIsNamed() throws Exception {
    String sibling = "class Point { int x() { return 4 } }";
    workspace.write("Point.mcl", sibling);
    workspace.write("a.mcl", "println Point().x()");

    assertThat(workspace.marcl("fix", "a.mcl").err()).contains("Point.mcl:1:15: error");
    assertThat(script).hasContent("println new Point().x()");
    assertThat(workspace.read("Point.mcl")).asString(UTF_8).isEqualTo(sibling);
    assertThat(workspace.marcl("a.mcl").err()).endsWith("marcl fix a.mcl Point.mcl\n");
    assertThat(workspace.marcl("fix", "a.mcl", "Point.mcl").status()).isZero();
    assertThat(workspace.marcl("a.mcl").out()).isEqualTo("4\n");
  }

  @Test
  void aSiblingThatIsARecordIsNotImportedFromElsewhere() throws Exception {
    workspace.write("Point.mcl", "record Point(int x) {}");
    workspace.write("a.mcl", "println new Point(4).x");
    workspace.marcl("fix", "a.mcl");
    assertThat(script).hasContent("println new Point(4).x");
  }

  @Test
  void aFailureSaysWhenItWouldHelp() throws Exception {
    workspace.write("it's.mcl", "println new File('x').deleteDir()");
    workspace.write("beyond.mcl", "println Nonesuch(1)");

    assertThat(workspace.marcl("a.mcl").err()).endsWith("run: marcl fix a.mcl\n");
    assertThat(workspace.marcl("check", "it's.mcl").err())
        .contains("help: write 'deleteRecursively'")
        .endsWith("marcl fix 'it'\\''s.mcl'\n");
    assertThat(workspace.marcl("check", "beyond.mcl").err()).doesNotContain("marcl fix");
    assertThat(workspace.marcl("check", "--format", "json", "a.mcl").err()).isEmpty();
  }

  @Test
  void aScriptOfThatNameStillRuns() throws Exception {
    workspace.write("fix", "println args.join(' ')");
    assertThat(workspace.marcl("fix", "a.mcl", "-h")).isEqualTo(new Outcome(0, "a.mcl -h\n", ""));
    assertThat(workspace.marcl("--no-cache", "fix", "x").out()).isEqualTo("x\n");
    assertThat(workspace.marcl("-p", "fix", "x").out()).isEqualTo("x\n");
    assertThat(script).hasContent(FOREIGN);
  }
}
