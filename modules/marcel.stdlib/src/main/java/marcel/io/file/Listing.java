package marcel.io.file;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Lists what is under a folder, in sorted order. A link is listed and never entered. */
public final class Listing {
  private Listing() {}

  /** Returns all that is under the root. A folder comes before what it holds. */
  public static List<Path> walk(Path root) throws IOException {
    return under(root, folder -> true);
  }

  /** Returns what matches the pattern, which starts at the root. */
  public static List<Path> glob(Path root, String pattern) throws IOException {
    Glob glob = new Glob(root.getFileSystem(), pattern);
    List<Path> found = under(root, folder -> glob.mayMatchInside(relative(root, folder)));
    found.removeIf(path -> !glob.matches(relative(root, path)));
    return found;
  }

  /** Unlike {@link Path#relativize}, this does not mind a {@code ..} in the root. */
  static Path relative(Path root, Path inside) {
    int start = root.toString().isEmpty() ? 0 : root.getNameCount();
    return inside.subpath(start, inside.getNameCount());
  }

  private static List<Path> under(Path root, Predicate<Path> enters) throws IOException {
    List<Path> found = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>();
    if (Files.readAttributes(root, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
        .isDirectory()) {
      folders.add(root);
    }
    while (!folders.isEmpty()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folders.remove())) {
        for (Path entry : entries) {
          found.add(entry);
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && enters.test(entry)) {
            folders.add(entry);
          }
        }
      } catch (DirectoryIteratorException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    Collections.sort(found);
    return found;
  }
}
