package marcel.cli.build;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import marcel.cli.terminal.CommandFailure;
import marcel.compiler.program.SourceText;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;

/** Reads a source file, and refuses one that is not text. */
public final class SourceFile {
  /** Far above any program, and low enough to refuse a disk image or an endless device quickly. */
  private static final int LIMIT_IN_MEBIBYTES = 64;

  private SourceFile() {}

  /** Reads {@code path}, which the user and every message call {@code name}. */
  public static Source read(String name, Path path) throws CommandFailure {
    try {
      return decode(name, readBytes(name, path));
    } catch (OutOfMemoryError _) {
      throw CommandFailure.failed(
          name + ": too large for the memory allowed; allow more with JAVA_OPTS=-Xmx4g");
    }
  }

  /** The same path for every spelling of one file. A pipe has no real path, and keeps its own. */
  static Path identity(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException _) {
      return path.toAbsolutePath().normalize();
    }
  }

  public static Source decode(String name, byte[] bytes) throws CommandFailure {
    Diagnosed<Source> decoded = SourceText.decode(name, bytes);
    if (decoded.artifact().text().indexOf('\0') >= 0) {
      throw CommandFailure.failed(
          name + ": not a text file (or UTF-16 without its byte-order mark); save it as UTF-8");
    }
    if (decoded.hasErrors()) {
      throw CommandFailure.rejected(decoded.diagnostics());
    }
    return decoded.artifact();
  }

  public static byte[] readBytes(String name, Path path) throws CommandFailure {
    if (name.isEmpty()) {
      throw CommandFailure.usage("the file name is empty");
    }
    if (Files.isDirectory(path)) {
      throw CommandFailure.usage(name + ": is a folder, not a source file");
    }
    // A channel says better why it cannot be opened, but takes a millisecond to start up.
    try (InputStream stream =
        Files.isRegularFile(path) && Files.isReadable(path)
            ? new FileInputStream(path.toFile())
            : Files.newInputStream(path)) {
      return readBytes(name, stream);
    } catch (IOException e) {
      throw CommandFailure.usage(name + ": " + CommandFailure.reason(e));
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Source read(String name, InputStream stream) throws CommandFailure {
    try {
      return decode(name, readBytes(name, stream));
    } catch (IOException e) {
      throw CommandFailure.usage(name + ": " + CommandFailure.reason(e));
    }
  }

  private static byte[] readBytes(String name, InputStream stream)
      throws IOException, CommandFailure {
    byte[] bytes = stream.readNBytes(LIMIT_IN_MEBIBYTES << 20);
    if (bytes.length == LIMIT_IN_MEBIBYTES << 20) {
      throw CommandFailure.failed(
          name + ": a source file must be smaller than " + LIMIT_IN_MEBIBYTES + " MiB");
    }
    return bytes;
  }
}
