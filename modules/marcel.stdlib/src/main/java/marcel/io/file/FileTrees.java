package marcel.io.file;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Deletes, copies and moves a file, or a folder with all in it. A link is treated as a file. */
public final class FileTrees {
  private FileTrees() {}

  /** Returns whether anything was there. */
  public static boolean delete(Path root) throws IOException {
    // As `rm` does. An empty name is mostly an unset variable, and `link/.` is inside the link.
    Path name = root.getFileName();
    if (name == null || List.of("", ".", "..").contains(name.toString())) {
      throw new IOException("Refusing to delete '" + root + "': give the folder by its name");
    }
    if (Files.notExists(root, NOFOLLOW_LINKS)) {
      return false;
    }
    List<Path> inside = Listing.walk(root);
    Collections.reverse(inside);
    for (Path path : inside) {
      Files.deleteIfExists(path);
    }
    return Files.deleteIfExists(root);
  }

  public static void copy(Path source, Path target) throws IOException {
    checkTarget(source, target);
    copyAll(source, target, NOFOLLOW_LINKS);
  }

  public static void move(Path source, Path target) throws IOException {
    checkTarget(source, target);
    if (!movesInOneStep(source, target)) {
      copyAll(source, target, NOFOLLOW_LINKS, COPY_ATTRIBUTES);
      delete(source);
    }
  }

  private static boolean movesInOneStep(Path source, Path target) throws IOException {
    // Inside a zip, Java would move a folder without what it holds.
    FileSystem usual = FileSystems.getDefault();
    if (!source.getFileSystem().equals(usual) || !target.getFileSystem().equals(usual)) {
      return false;
    }
    try {
      Files.move(source, target);
      return true;
    } catch (DirectoryNotEmptyException onAnotherDisk) {
      return false;
    }
  }

  private static void checkTarget(Path source, Path target) throws IOException {
    // Java would do nothing, in silence, if both are the same file.
    if (Files.exists(target, NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(target.toString(), null, "the target exists");
    }
    Path folder = target.toAbsolutePath().getParent();
    if (folder != null
        && Files.isDirectory(source, NOFOLLOW_LINKS)
        && folder.toRealPath().startsWith(source.toRealPath())) {
      throw new FileSystemException(
          source.toString(), target.toString(), "the target is inside the source");
    }
  }

  /** Leaves no part of the copy if it fails. */
  private static void copyAll(Path source, Path target, CopyOption... options) throws IOException {
    List<Path> inside = Listing.walk(source);
    Files.copy(source, target, options);
    try {
      Map<Path, Set<PosixFilePermission>> readOnly = new HashMap<>();
      makeWritable(target, readOnly);
      for (Path path : inside) {
        Path copy = Files.copy(path, resolve(target, Listing.relative(source, path)), options);
        makeWritable(copy, readOnly);
      }
      for (Map.Entry<Path, Set<PosixFilePermission>> folder : readOnly.entrySet()) {
        Files.setPosixFilePermissions(folder.getKey(), folder.getValue());
      }
    } catch (IOException failure) {
      try {
        delete(target);
      } catch (IOException e) {
        failure.addSuppressed(e);
      }
      throw failure;
    }
  }

  /** Text would lose a name that the locale cannot spell, so it is only for a zip or the like. */
  private static Path resolve(Path folder, Path relative) {
    return folder.getFileSystem().equals(relative.getFileSystem())
        ? folder.resolve(relative)
        : folder.resolve(relative.toString());
  }

  /** The copy of a read-only folder must first be filled. Notes the permissions to put back. */
  private static void makeWritable(Path copy, Map<Path, Set<PosixFilePermission>> readOnly)
      throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (view != null && Files.isDirectory(copy, NOFOLLOW_LINKS)) {
      Set<PosixFilePermission> permissions = view.readAttributes().permissions();
      Set<PosixFilePermission> writable = new HashSet<>(permissions);
      if (writable.add(PosixFilePermission.OWNER_WRITE)) {
        view.setPermissions(writable);
        readOnly.put(copy, permissions);
      }
    }
  }
}
