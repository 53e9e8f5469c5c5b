package marcel.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.concurrent.FutureTask;
import marcel.io.Command;
import marcel.io.OwnJvm;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class ReplacementTest {
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("file"), "old");
  }

  static final class Writing {
    public static void main(String[] arguments) throws IOException {
      Replacement.write(
          Path.of(arguments[0]), "x".repeat(Integer.parseInt(arguments[1])).getBytes(UTF_8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "absent"})
  void aWriteThatFailsHalfwayChangesNothing(String name) throws Exception {
    Object[] writer = OwnJvm.words(Writing.class, folder.resolve(name), 1_000_000);
    assertThat(Command.of("sh", "-c", "ulimit -f 100; exec \"$@\"", "sh", writer).run().getErr())
        .contains("IOException");
    assertThat(file).hasContent("old");
    assertThat(Listing.walk(folder)).containsExactly(file);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rwxrwxrwx", "rw-r-----"})
  void permissionsStay(String permissions) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
    Replacement.write(file, NEW);
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo(permissions);
    assertThat(Listing.walk(folder)).containsExactly(file);
  }

  @Test
  void theOwnerStays() throws IOException {
    assumeTrue(Files.getAttribute(file, "unix:uid").equals(0), "only root can give a file away");
    Files.setAttribute(file, "unix:uid", 1234);
    Files.setAttribute(file, "unix:gid", 5678);
    Replacement.write(file, NEW);
    assertThat(Files.readAttributes(file, "unix:uid,gid"))
        .isEqualTo(Map.of("uid", 1234, "gid", 5678));
  }

  @Test
  void aNewFileHasTheUsualPermissionsAndMayHaveTheLongestName() throws IOException {
    Path fresh = folder.resolve("n".repeat(255));
    Replacement.write(fresh, NEW);
    assertThat(Files.getPosixFilePermissions(fresh)).isEqualTo(Files.getPosixFilePermissions(file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "absent"})
  void aLinkStaysALink(String name) throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    Files.createSymbolicLink(inner.resolve("first"), Path.of("..", name));
    Path link = Files.createSymbolicLink(folder.resolve("second"), Path.of("inner/first"));
    Replacement.write(link, NEW);
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve(name)).hasContent("new");
  }

  @Test
  void whatCannotBeAFileIsNamed() throws IOException {
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    for (Path path : new Path[] {loop, folder, file.resolve("below")}) {
      assertThatIOException()
          .isThrownBy(() -> Replacement.write(path, NEW))
          .withMessageContaining(path.getFileName().toString())
          .withMessageNotContaining(".marcel-");
    }
    assertThatIOException()
        .isThrownBy(() -> Replacement.write(folder.resolve("gone/file"), NEW))
        .withMessageEndingWith("gone");
  }

  @Test
  void whatIsReadOnlyIsRefused() throws IOException {
    assumeFalse(Files.getAttribute(file, "unix:uid").equals(0), "root may write anything");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
    assertThatIOException()
        .isThrownBy(() -> Replacement.write(file, NEW))
        .withMessageContainingAll("file: its folder is read-only", "writeText");
    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--------"));
    assertThatIOException()
        .isThrownBy(() -> Replacement.write(file, NEW))
        .withMessageEndingWith("the file is read-only");
    assertThat(file).hasContent("old");
  }

  @Test
  void aNamedPipeIsWrittenTo() throws Exception {
    Path pipe = folder.resolve("pipe");
    Command.of("mkfifo", pipe).output();
    FutureTask<String> reader = new FutureTask<>(Command.of("cat", pipe)::output);
    new Thread(reader).start();
    Replacement.write(pipe, NEW);
    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(reader.get()).isEqualTo("new");
  }

  @Test
  void standardOutputLosesNothing() throws Exception {
    Object[] writer = OwnJvm.words(Writing.class, "/dev/stdout", 3);
    assertThat(Command.of(writer).output()).isEqualTo("xxx");
    Command.of("sh", "-c", "{ \"$@\"; echo end; } >> \"$0\"", file, writer).output();
    assertThat(file).hasContent("oldxxxend");
  }

  @Test
  void anEntryOfAZipIsWritten() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path entry = Files.writeString(zip.getPath("entry"), "older");
      Replacement.write(entry, NEW);
      assertThat(entry).hasContent("new");
    }
  }
}
