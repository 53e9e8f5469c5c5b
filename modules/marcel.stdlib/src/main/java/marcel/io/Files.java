package marcel.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import marcel.io.text.Contents;

/**
 * Reads and writes files named by a {@code String}, a {@link File} or a {@link Path}.
 *
 * <p>Writing creates the file or truncates it, and appending creates it or extends it. Text is
 * UTF-8 unless a charset, or its name, is given. Bytes that the charset cannot decode are read as
 * U+FFFD. Text that it cannot encode is an {@link IOException}, which leaves the file as it was.
 *
 * <p>A byte-order mark chooses the encoding and is dropped, except where {@code readText} or {@code
 * reader} is given a charset.
 */
public final class Files {
  private Files() {}

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(String path) throws IOException {
    return String.join("\n", readLines(path));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(File path) throws IOException {
    return String.join("\n", readLines(path));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(Path path) throws IOException {
    return String.join("\n", readLines(path));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(String path, String charset) throws IOException {
    return readText(path, Contents.charsetNamed(charset));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(File path, String charset) throws IOException {
    return readText(path, Contents.charsetNamed(charset));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(Path path, String charset) throws IOException {
    return readText(path, Contents.charsetNamed(charset));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(String path, Charset charset) throws IOException {
    return String.join("\n", Contents.readLinesAndClose(reader(path, charset)));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(File path, Charset charset) throws IOException {
    return String.join("\n", Contents.readLinesAndClose(reader(path, charset)));
  }

  /** Returns the lines joined by {@code \n}, so without a final line break. */
  public static String readText(Path path, Charset charset) throws IOException {
    return String.join("\n", Contents.readLinesAndClose(reader(path, charset)));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(String path) throws IOException {
    return readLines(path, UTF_8);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(File path) throws IOException {
    return readLines(path, UTF_8);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(Path path) throws IOException {
    return readLines(path, UTF_8);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(String path, String charset) throws IOException {
    return readLines(path, Contents.charsetNamed(charset));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(File path, String charset) throws IOException {
    return readLines(path, Contents.charsetNamed(charset));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(Path path, String charset) throws IOException {
    return readLines(path, Contents.charsetNamed(charset));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(String path, Charset charset) throws IOException {
    return Contents.readLinesAndClose(Contents.readerAfterMark(inputStream(path), charset));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(File path, Charset charset) throws IOException {
    return Contents.readLinesAndClose(Contents.readerAfterMark(inputStream(path), charset));
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(Path path, Charset charset) throws IOException {
    return Contents.readLinesAndClose(Contents.readerAfterMark(inputStream(path), charset));
  }

  /** Returns the content. */
  public static byte[] readBytes(String path) throws IOException {
    return Contents.readBytesAndClose(inputStream(path));
  }

  /** Returns the content. */
  public static byte[] readBytes(File path) throws IOException {
    return Contents.readBytesAndClose(inputStream(path));
  }

  /** Returns the content. */
  public static byte[] readBytes(Path path) throws IOException {
    return Contents.readBytesAndClose(inputStream(path));
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(String path) throws IOException {
    return Contents.readerAfterMark(inputStream(path), UTF_8);
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(File path) throws IOException {
    return Contents.readerAfterMark(inputStream(path), UTF_8);
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(Path path) throws IOException {
    return Contents.readerAfterMark(inputStream(path), UTF_8);
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(String path, String charset) throws IOException {
    return reader(path, Contents.charsetNamed(charset));
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(File path, String charset) throws IOException {
    return reader(path, Contents.charsetNamed(charset));
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(Path path, String charset) throws IOException {
    return reader(path, Contents.charsetNamed(charset));
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(String path, Charset charset) throws IOException {
    return Contents.reader(inputStream(path), charset);
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(File path, Charset charset) throws IOException {
    return Contents.reader(inputStream(path), charset);
  }

  /** Opens the file for reading text; the caller closes it. */
  public static BufferedReader reader(Path path, Charset charset) throws IOException {
    return Contents.reader(inputStream(path), charset);
  }

  /** Opens the file for reading; the caller closes it. */
  public static InputStream inputStream(String path) throws IOException {
    return new FileInputStream(path);
  }

  /** Opens the file for reading; the caller closes it. */
  public static InputStream inputStream(File path) throws IOException {
    return new FileInputStream(path);
  }

  /** Opens the file for reading; the caller closes it. */
  public static InputStream inputStream(Path path) throws IOException {
    return java.nio.file.Files.newInputStream(path);
  }

  /** Opens the file for writing; the caller closes it. */
  public static OutputStream outputStream(String path) throws IOException {
    return outputStream(path, /* append= */ false);
  }

  /** Opens the file for writing; the caller closes it. */
  public static OutputStream outputStream(File path) throws IOException {
    return outputStream(path, /* append= */ false);
  }

  /** Opens the file for writing; the caller closes it. */
  public static OutputStream outputStream(Path path) throws IOException {
    return outputStream(path, /* append= */ false);
  }

  /** Opens the file for writing or appending; the caller closes it. */
  public static OutputStream outputStream(String path, boolean append) throws IOException {
    return new FileOutputStream(path, append);
  }

  /** Opens the file for writing or appending; the caller closes it. */
  public static OutputStream outputStream(File path, boolean append) throws IOException {
    return new FileOutputStream(path, append);
  }

  /** Opens the file for writing or appending; the caller closes it. */
  public static OutputStream outputStream(Path path, boolean append) throws IOException {
    return append
        ? java.nio.file.Files.newOutputStream(path, CREATE, APPEND)
        : java.nio.file.Files.newOutputStream(path);
  }

  /** Replaces the content with the text. */
  public static void write(String path, CharSequence text) throws IOException {
    write(path, text, UTF_8);
  }

  /** Replaces the content with the text. */
  public static void write(File path, CharSequence text) throws IOException {
    write(path, text, UTF_8);
  }

  /** Replaces the content with the text. */
  public static void write(Path path, CharSequence text) throws IOException {
    write(path, text, UTF_8);
  }

  /** Replaces the content with the text. */
  public static void write(String path, CharSequence text, String charset) throws IOException {
    write(path, text, Contents.charsetNamed(charset));
  }

  /** Replaces the content with the text. */
  public static void write(File path, CharSequence text, String charset) throws IOException {
    write(path, text, Contents.charsetNamed(charset));
  }

  /** Replaces the content with the text. */
  public static void write(Path path, CharSequence text, String charset) throws IOException {
    write(path, text, Contents.charsetNamed(charset));
  }

  /** Replaces the content with the text. */
  public static void write(String path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ false);
  }

  /** Replaces the content with the text. */
  public static void write(File path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ false);
  }

  /** Replaces the content with the text. */
  public static void write(Path path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ false);
  }

  /** Writes or appends the text. */
  public static void write(String path, CharSequence text, boolean append) throws IOException {
    write(path, text, UTF_8, append);
  }

  /** Writes or appends the text. */
  public static void write(File path, CharSequence text, boolean append) throws IOException {
    write(path, text, UTF_8, append);
  }

  /** Writes or appends the text. */
  public static void write(Path path, CharSequence text, boolean append) throws IOException {
    write(path, text, UTF_8, append);
  }

  /** Writes or appends the text. */
  public static void write(String path, CharSequence text, String charset, boolean append)
      throws IOException {
    write(path, text, Contents.charsetNamed(charset), append);
  }

  /** Writes or appends the text. */
  public static void write(File path, CharSequence text, String charset, boolean append)
      throws IOException {
    write(path, text, Contents.charsetNamed(charset), append);
  }

  /** Writes or appends the text. */
  public static void write(Path path, CharSequence text, String charset, boolean append)
      throws IOException {
    write(path, text, Contents.charsetNamed(charset), append);
  }

  /** Writes or appends the text. */
  public static void write(String path, CharSequence text, Charset charset, boolean append)
      throws IOException {
    write(path, Contents.encode(text, charset), append);
  }

  /** Writes or appends the text. */
  public static void write(File path, CharSequence text, Charset charset, boolean append)
      throws IOException {
    write(path, Contents.encode(text, charset), append);
  }

  /** Writes or appends the text. */
  public static void write(Path path, CharSequence text, Charset charset, boolean append)
      throws IOException {
    write(path, Contents.encode(text, charset), append);
  }

  /** Replaces the content with the bytes. */
  public static void write(String path, byte[] bytes) throws IOException {
    write(path, bytes, /* append= */ false);
  }

  /** Replaces the content with the bytes. */
  public static void write(File path, byte[] bytes) throws IOException {
    write(path, bytes, /* append= */ false);
  }

  /** Replaces the content with the bytes. */
  public static void write(Path path, byte[] bytes) throws IOException {
    write(path, bytes, /* append= */ false);
  }

  /** Writes or appends the bytes. */
  public static void write(String path, byte[] bytes, boolean append) throws IOException {
    Objects.requireNonNull(bytes, "bytes"); // Before opening truncates the file.
    Contents.writeAndClose(outputStream(path, append), bytes);
  }

  /** Writes or appends the bytes. */
  public static void write(File path, byte[] bytes, boolean append) throws IOException {
    Objects.requireNonNull(bytes, "bytes"); // Before opening truncates the file.
    Contents.writeAndClose(outputStream(path, append), bytes);
  }

  /** Writes or appends the bytes. */
  public static void write(Path path, byte[] bytes, boolean append) throws IOException {
    Objects.requireNonNull(bytes, "bytes"); // Before opening truncates the file.
    Contents.writeAndClose(outputStream(path, append), bytes);
  }

  /** Adds the text at the end. */
  public static void append(String path, CharSequence text) throws IOException {
    append(path, text, UTF_8);
  }

  /** Adds the text at the end. */
  public static void append(File path, CharSequence text) throws IOException {
    append(path, text, UTF_8);
  }

  /** Adds the text at the end. */
  public static void append(Path path, CharSequence text) throws IOException {
    append(path, text, UTF_8);
  }

  /** Adds the text at the end. */
  public static void append(String path, CharSequence text, String charset) throws IOException {
    append(path, text, Contents.charsetNamed(charset));
  }

  /** Adds the text at the end. */
  public static void append(File path, CharSequence text, String charset) throws IOException {
    append(path, text, Contents.charsetNamed(charset));
  }

  /** Adds the text at the end. */
  public static void append(Path path, CharSequence text, String charset) throws IOException {
    append(path, text, Contents.charsetNamed(charset));
  }

  /** Adds the text at the end. */
  public static void append(String path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ true);
  }

  /** Adds the text at the end. */
  public static void append(File path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ true);
  }

  /** Adds the text at the end. */
  public static void append(Path path, CharSequence text, Charset charset) throws IOException {
    write(path, text, charset, /* append= */ true);
  }

  /** Returns whether there is a file or folder at the path. */
  public static boolean exists(String path) {
    return exists(new File(path));
  }

  /** Returns whether there is a file or folder at the path. */
  public static boolean exists(File path) {
    return path.exists();
  }

  /** Returns whether there is a file or folder at the path. */
  public static boolean exists(Path path) {
    return java.nio.file.Files.exists(path);
  }
}
