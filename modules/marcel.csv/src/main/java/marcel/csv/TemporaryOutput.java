package marcel.csv;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import marcel.data.Utf8;

/**
 * Gathers a file's rows in a temporary one. They are copied rather than renamed into place, so the
 * file keeps its owner, permissions and links.
 */
final class TemporaryOutput implements Target {
  private static final int BUFFER_SIZE = 1 << 16;

  private final File file;
  private final FileChannel rows;
  private final OutputStream buffer;
  private final Thread reminder;
  private final OpenRewrite rewrite;

  TemporaryOutput(File file) throws IOException {
    this.file = file;
    checkWritable(file);
    rows = FileChannel.open(temporaryFileFor(file), READ, WRITE, DELETE_ON_CLOSE);
    buffer = new BufferedOutputStream(Channels.newOutputStream(rows), BUFFER_SIZE);
    // Rows that vanish must not do so in silence. Nor can they be kept: the script may have failed.
    reminder =
        new Thread(
            () -> System.err.println(file + " is not written, since its CsvWriter was not closed"));
    atExit(runtime -> runtime.addShutdownHook(reminder));
    rewrite = OpenRewrite.begin(file);
  }

  private static void atExit(Consumer<Runtime> change) {
    try {
      change.accept(Runtime.getRuntime());
    } catch (IllegalStateException exitingAlready) {
      // A script may write from a shutdown hook of its own.
    }
  }

  /** A wrong path should fail before the work is done. */
  private static void checkWritable(File file) throws IOException {
    boolean isNew = !file.exists();
    new FileOutputStream(file, /* append= */ true).close();
    if (isNew) {
      Files.delete(file.toPath().toRealPath());
    }
  }

  /** Beside the file if it can be, since the system's temporary folder may be memory. */
  private static Path temporaryFileFor(File file) throws IOException {
    try {
      return Files.createTempFile(file.toPath().toAbsolutePath().resolveSibling(""), ".csv", null);
    } catch (IOException closedFolder) {
      return Files.createTempFile("csv", null);
    }
  }

  @Override
  public void write(String row) throws IOException {
    buffer.write(Utf8.encode(row));
  }

  @Override
  public void close(boolean isWhole) throws IOException {
    atExit(runtime -> runtime.removeShutdownHook(reminder));
    boolean hasUnreadRows = rewrite.end();
    try (rows) {
      if (!isWhole) {
        throw new IOException(file + " is left as it was, since the last row could not be written");
      } else if (hasUnreadRows) {
        throw new IOException(
            file
                + " is left as it was, since it was not read to its end; to drop the rest, finish reading before you open the writer");
      }
      buffer.flush();
      try (FileOutputStream output = new FileOutputStream(file)) {
        for (long copied = 0; copied < rows.size(); ) {
          copied += rows.transferTo(copied, rows.size() - copied, output.getChannel());
        }
      }
    }
  }
}
