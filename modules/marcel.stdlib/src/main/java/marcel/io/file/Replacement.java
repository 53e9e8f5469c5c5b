package marcel.io.file;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Replaces a regular file whole or not at all: it writes a draft beside it, and renames that. */
public final class Replacement {
  /** Linux gives up at the same number. */
  private static final int MOST_LINKS = 40;

  private Replacement() {}

  /** Writes to what a link names, so that it stays a link. */
  public static void write(Path file, byte[] content) throws IOException {
    Objects.requireNonNull(content, "bytes");
    if (!file.getFileSystem().equals(FileSystems.getDefault())) {
      Files.write(file, content);
      return;
    }
    Path target = followLinks(file);
    if (isDescriptor(target)) {
      // After `marcl report.mcl >> log`, /dev/stdout is the log, which must lose nothing.
      Files.write(target, content, APPEND);
    } else if (isSpecial(target)) {
      Files.write(file, content);
    } else if (!Files.exists(target)) {
      create(target, content);
    } else if (Files.isWritable(target)) {
      replace(target, content);
    } else {
      // A rename would get round the file's own protection.
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
  }

  /** Unlike {@link Path#toRealPath}, this reaches a missing file and stops at a descriptor. */
  private static Path followLinks(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links <= MOST_LINKS; links++) {
      Path folder = path.getParent();
      if (folder != null) {
        path = folder.toRealPath().resolve(path.getFileName());
      }
      if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
        return path;
      }
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    throw new FileSystemException(file.toString(), null, "too many levels of links");
  }

  private static boolean isDescriptor(Path path) {
    Path folder = path.getParent();
    return folder != null
        && folder.endsWith("fd")
        && (folder.startsWith("/proc") || folder.startsWith("/dev/fd"));
  }

  /** The kernel's settings look like regular files, but store nothing. */
  private static boolean isSpecial(Path path) {
    return path.startsWith("/proc")
        || path.startsWith("/sys")
        || (Files.exists(path) && !Files.isRegularFile(path));
  }

  private static void create(Path target, byte[] content) throws IOException {
    Path draft = newDraft(target, /* isPrivate= */ false);
    try {
      Files.write(draft, content, WRITE);
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void replace(Path target, byte[] content) throws IOException {
    PosixFileAttributes old = posixAttributes(target);
    Path draft = newDraft(target, /* isPrivate= */ old != null);
    try {
      Files.write(draft, content, WRITE);
      // Or a power cut could keep the rename and lose the content.
      try (FileChannel channel = FileChannel.open(draft, WRITE)) {
        channel.force(true);
      }
      if (old != null) {
        copyRights(old, draft);
      }
      Files.move(draft, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Path newDraft(Path target, boolean isPrivate) throws IOException {
    Path draft = target.resolveSibling(".marcel-" + UUID.randomUUID());
    try {
      return isPrivate
          ? Files.createFile(
              draft,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
          : Files.createFile(draft);
    } catch (AccessDeniedException e) {
      String advice = Files.exists(target) ? "; writeText and writeBytes write in place" : "";
      throw causedBy(
          e,
          new AccessDeniedException(target.toString(), null, "its folder is read-only" + advice));
    } catch (FileSystemException e) {
      // The draft's name would mean nothing to the user.
      throw causedBy(e, new FileSystemException(target.toString(), null, e.getReason()));
    }
  }

  private static IOException causedBy(IOException cause, IOException failure) {
    failure.initCause(cause);
    return failure;
  }

  private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null ? null : view.readAttributes();
  }

  private static void copyRights(PosixFileAttributes old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only root may give a file away. Anyone else becomes its owner, as with `sed -i`.
    }
    // A file system without permissions, such as FAT, refuses even to set those that it shows.
    if (!view.readAttributes().permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
  }
}
