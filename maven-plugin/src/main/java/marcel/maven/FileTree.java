package marcel.maven;

import static java.nio.file.FileVisitOption.FOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Lists the files at or under a path, in a fixed order. A path that does not exist has none. */
final class FileTree {
  private FileTree() {}

  static List<Path> files(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(root, FOLLOW_LINKS)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw new IOException("cannot list " + root + ": " + e.getMessage(), e);
    }
  }

  /** Hidden files and folders are left out, since editors keep their copies there. */
  static List<Path> sources(Path root) throws IOException {
    return files(root).stream()
        .filter(file -> file.toString().endsWith(".mcl") && !isHidden(root.relativize(file)))
        .toList();
  }

  private static boolean isHidden(Path file) {
    return StreamSupport.stream(file.spliterator(), false)
        .anyMatch(part -> part.toString().startsWith("."));
  }
}
