package marcel.io.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import marcel.io.Command;
import marcel.io.OwnJvm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FileTreesTest {
  private static final String ALL = "a.md b.txt dangling link sub sub/c.md sub/deep sub/deep/d.md";

  @TempDir Path folder;
  private Path root;
  private Path outside;
  private Path target;

  @BeforeEach
  void makeTree() throws IOException {
    root = folder.resolve("root");
    target = folder.resolve("target");
    outside = Files.createDirectory(folder.resolve("outside"));
    Files.writeString(outside.resolve("kept.md"), "safe");
    Files.createDirectories(root.resolve("sub/deep"));
    for (String name : List.of("b.txt", "sub/deep/d.md", "a.md", "sub/c.md")) {
      Files.writeString(root.resolve(name), name);
    }
    Files.createSymbolicLink(root.resolve("link"), outside);
    Files.createSymbolicLink(root.resolve("dangling"), Path.of("nowhere"));
  }

  @AfterEach
  void nothingOutsideIsTouched() throws IOException {
    assertThat(names(outside)).isEqualTo("kept.md");
  }

  private static String names(Path base) throws IOException {
    return names(base, Listing.walk(base));
  }

  private static String names(Path base, List<Path> paths) {
    return paths.stream()
        .map(it -> base.relativize(it).toString())
        .collect(Collectors.joining(" "));
  }

  @Test
  void walkIsSortedAndEntersNoLink() throws IOException {
    assertThat(names(root)).isEqualTo(ALL);
    assertThat(Listing.walk(root.resolve("link"))).isEmpty();
    assertThat(Listing.walk(root.resolve("a.md"))).isEmpty();
    assertThatThrownBy(() -> Listing.walk(target)).isInstanceOf(NoSuchFileException.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.md | a.md
          ./*.{md,txt} | a.md b.txt
          */*.md | sub/c.md
          **/*.md | a.md sub/c.md sub/deep/d.md
          **.md | a.md sub/c.md sub/deep/d.md
          sub/** | sub/c.md sub/deep sub/deep/d.md
          sub/**/?.md | sub/c.md sub/deep/d.md
          **/deep/**/d.md | sub/deep/d.md
          {a,sub/deep/d}.md | a.md sub/deep/d.md
          [b-l]* | b.txt dangling link
          link/* | ''
          """)
  void globMatchesFromTheRoot(String pattern, String expected) throws IOException {
    assertThat(names(root, Listing.glob(root, pattern))).isEqualTo(expected);
    Path roundabout = root.resolve("sub/..");
    assertThat(names(roundabout, Listing.glob(roundabout, pattern))).isEqualTo(expected);
  }

  @Test
  void theEmptyPathIsTheWorkingDirectory() throws IOException {
    assertThat(Listing.glob(Path.of(""), "pom.*")).containsExactly(Path.of("pom.xml"));
    assertThat(Listing.glob(Path.of("."), "pom.*")).containsExactly(Path.of("./pom.xml"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "/tmp/*", "../*", "sub/", "{a", "[a"})
  void aPatternThatCannotMatchIsRefused(String pattern) {
    assertThatIllegalArgumentException().isThrownBy(() -> Listing.glob(root, pattern));
  }

  @Test
  void deleteRemovesLinksThemselves() throws IOException {
    Path link = Files.createSymbolicLink(target, root);
    assertThat(FileTrees.delete(link)).isTrue();
    assertThat(FileTrees.delete(root.resolve("dangling"))).isTrue();
    assertThat(FileTrees.delete(root)).isTrue();
    assertThat(FileTrees.delete(root)).isFalse();
    assertThat(names(folder)).isEqualTo("outside outside/kept.md");
  }

  static final class Deleting {
    public static void main(String[] arguments) throws IOException {
      FileTrees.delete(Path.of(arguments[0]));
    }
  }

  @Test
  void deleteNeedsAName() throws Exception {
    assertThatIOException().isThrownBy(() -> FileTrees.delete(root.resolve("link/.")));
    assertThatIOException().isThrownBy(() -> FileTrees.delete(root.resolve("sub/..")));
    assertThat(Command.of(OwnJvm.words(Deleting.class, "")).directory(root).run().getErr())
        .contains("Refusing to delete ''");
    assertThat(names(root)).isEqualTo(ALL);
  }

  @Test
  void copyKeepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(
        root.resolve("sub"), PosixFilePermissions.fromString("r-x------"));
    Files.setPosixFilePermissions(
        root.resolve("a.md"), PosixFilePermissions.fromString("rwx------"));
    FileTrees.copy(root, target);
    assertThat(names(target)).isEqualTo(ALL).isEqualTo(names(root));
    assertThat(target.resolve("sub/deep/d.md")).hasContent("sub/deep/d.md");
    assertThat(Files.readSymbolicLink(target.resolve("link"))).isEqualTo(outside);
    for (String name : List.of("sub", "a.md")) {
      assertThat(Files.getPosixFilePermissions(target.resolve(name)))
          .isEqualTo(Files.getPosixFilePermissions(root.resolve(name)));
    }
    FileTrees.copy(root.resolve("link"), folder.resolve("alias"));
    assertThat(folder.resolve("alias")).isSymbolicLink();
  }

  @Test
  void aFailedCopyLeavesNothing() throws IOException {
    assumeFalse(Files.getAttribute(root, "unix:uid").equals(0), "root may read anything");
    Files.setPosixFilePermissions(
        root.resolve("sub/c.md"), PosixFilePermissions.fromString("---------"));
    assertThatIOException().isThrownBy(() -> FileTrees.copy(root, target));
    assertThat(target).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.md", "b.txt", "dangling", "link", "sub"})
  void anExistingTargetIsRefused(String name) throws IOException {
    Path source = root.resolve("a.md");
    assertThatThrownBy(() -> FileTrees.copy(source, root.resolve(name)))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThatThrownBy(() -> FileTrees.move(source, root.resolve(name)))
        .isInstanceOf(FileAlreadyExistsException.class);
    assertThat(names(root)).isEqualTo(ALL);
  }

  @Test
  void aTargetInsideTheSourceIsRefused() throws IOException {
    Path inside = Files.createSymbolicLink(target, root.resolve("sub")).resolve("copy");
    assertThatIOException()
        .isThrownBy(() -> FileTrees.copy(root, inside))
        .withMessageContaining("inside the source");
    assertThatIOException()
        .isThrownBy(() -> FileTrees.move(root, inside))
        .withMessageContaining("inside the source");
    assertThat(names(root)).isEqualTo(ALL);
  }

  @Test
  void aFolderMovesWhole() throws IOException {
    FileTrees.move(root, target);
    assertThat(root).doesNotExist();
    assertThat(names(target)).isEqualTo(ALL);
  }

  @Test
  void aFolderMovesToAnotherDisk() throws IOException {
    Path memory = Path.of("/dev/shm");
    assumeTrue(Files.isWritable(memory), "needs a second file system");
    Path other = Files.createTempDirectory(memory, "trees");
    try {
      FileTrees.move(root, other.resolve("moved"));
      assertThat(root).doesNotExist();
      assertThat(names(other.resolve("moved"))).isEqualTo(ALL);
    } finally {
      FileTrees.delete(other);
    }
  }

  @Test
  void aFolderIsCopiedIntoAZipAndMovedBack() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      FileTrees.copy(root.resolve("sub"), zip.getPath("/packed"));
      FileTrees.move(zip.getPath("/packed"), zip.getPath("/renamed"));
      FileTrees.move(zip.getPath("/renamed"), target);
      assertThat(names(zip.getPath("/"))).isEmpty();
    }
    assertThat(names(target)).isEqualTo("c.md deep deep/d.md");
  }
}
