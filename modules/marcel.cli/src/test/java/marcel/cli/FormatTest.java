package marcel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import marcel.cli.Workspace.Outcome;
import marcel.cli.rewrite.FileReplacement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTest {
  private Workspace workspace;
  private Path untidy;

  @BeforeEach
  void enter(@TempDir Path folder) throws Exception {
    workspace = new Workspace(folder);
    workspace.write("src/untidy.mcl", "x=1");
    workspace.write("src/tidy.mcl", "x = 1\n");
    untidy = folder.resolve("src/untidy.mcl");
  }

  @Test
  void rewritesOnlyWhatNeedsIt() throws Exception {
    Path tidy = workspace.folder().resolve("src/tidy.mcl");
    FileTime longAgo = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(tidy, longAgo);

    assertThat(workspace.marcl("format", "src")).isEqualTo(new Outcome(0, "", ""));
    assertThat(Files.readString(untidy)).isEqualTo("x = 1\n");
    assertThat(Files.getLastModifiedTime(tidy)).isEqualTo(longAgo);
    assertThat(workspace.files()).hasSize(2);
  }

  @Test
  void checkNamesTheUntidyFilesAndWritesNothing() throws Exception {
    assertThat(workspace.marcl("format", "--check", "src"))
        .isEqualTo(new Outcome(1, "src/untidy.mcl\n", ""));
    assertThat(Files.readString(untidy)).isEqualTo("x=1");
    assertThat(workspace.marcl("format", "--check", "src/tidy.mcl").status()).isZero();
  }

  @Test
  void aBrokenOrMissingFileDoesNotStopTheOthers() throws Exception {
    workspace.write("broken.mcl", "x=(1");
    Outcome outcome = workspace.marcl("format", "broken.mcl", "gone.mcl", "src/untidy.mcl");

    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.err()).contains("broken.mcl:1:", "gone.mcl: no such file");
    assertThat(workspace.read("broken.mcl")).asString(UTF_8).isEqualTo("x=(1");
    assertThat(Files.readString(untidy)).isEqualTo("x = 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32BE"})
  void theEncodingAndItsMarkAreKept(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    Files.write(untidy, "\uFEFFx='é'\r\n".getBytes(charset));
    assertThat(workspace.marcl("format", "src/untidy.mcl").status()).isZero();
    assertThat(untidy).hasBinaryContent("\uFEFFx = 'é'\r\n".getBytes(charset));
  }

  @Test
  void aFileInAnotherEncodingIsLeftAlone() throws Exception {
    byte[] latin = "x='é'".getBytes(Charset.forName("windows-1252"));
    Files.write(untidy, latin);
    assertThat(workspace.marcl("format", "src/untidy.mcl").err()).contains("not valid UTF-8");
    assertThat(untidy).hasBinaryContent(latin);
  }

  @Test
  void aLinkAndThePermissionsAreKept() throws Exception {
    Files.setPosixFilePermissions(untidy, PosixFilePermissions.fromString("rwxr-x---"));
    Path link = Files.createSymbolicLink(workspace.folder().resolve("tool"), untidy);

    assertThat(workspace.marcl("format", "tool").status()).isZero();
    assertThat(link).isSymbolicLink().hasContent("x = 1\n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(untidy)))
        .isEqualTo("rwxr-x---");
  }

  @Test
  void anEditMadeMeanwhileIsNotLost() throws Exception {
    assertThatIOException()
        .isThrownBy(() -> FileReplacement.write(untidy, "x=0".getBytes(UTF_8), new byte[0]));
    assertThat(Files.readString(untidy)).isEqualTo("x=1");
    assertThat(workspace.files()).hasSize(2);
  }
}
