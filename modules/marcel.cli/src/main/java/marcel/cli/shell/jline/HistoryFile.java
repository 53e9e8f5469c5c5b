package marcel.cli.shell.jline;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** The file of earlier inputs. */
final class HistoryFile {
  private HistoryFile() {}

  /** {@return whether the file can be kept} A new one is private, since inputs hold passwords. */
  static boolean prepare(Path file) {
    try {
      if (Files.notExists(file)) {
        create(file);
      }
    } catch (FileAlreadyExistsException _) {
      // Another shell was first, or a file is in the folder's way.
    } catch (IOException _) {
      return false;
    }
    return Files.isRegularFile(file) && Files.isReadable(file) && Files.isWritable(file);
  }

  private static void create(Path file) throws IOException {
    Files.createDirectories(Objects.requireNonNull(file.getParent()));
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
  }
}
