package marcel.lang.extensions;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import marcel.io.Files;
import marcel.io.text.ByteOrderMark;
import marcel.lang.compile.ExtensionClass;

/**
 * The extension methods of {@link File}. Writing creates the file or truncates it, and appending
 * creates it or extends it. Text is treated as {@link Files} describes.
 */
@ExtensionClass
public final class FileExtensions {
  private FileExtensions() {}

  /** Returns the text after any byte-order mark, as that says or else as UTF-8. */
  public static String readText(File self) throws IOException {
    return ByteOrderMark.decode(readBytes(self));
  }

  /** Returns the exact content as text, line breaks included. */
  public static String readText(File self, Charset charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns the exact content as text in the named charset, line breaks included. */
  @SuppressWarnings("JdkObsolete") // This constructor reports an unknown name as an IOException.
  public static String readText(File self, String charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns a mutable list of the lines, as a byte-order mark says or else as UTF-8. */
  public static List<String> readLines(File self) throws IOException {
    return Files.readLines(self);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(File self, Charset charset) throws IOException {
    return Files.readLines(self, charset);
  }

  /** Returns a mutable list of the lines, in the named charset. */
  public static List<String> readLines(File self, String charset) throws IOException {
    return Files.readLines(self, charset);
  }

  /** Returns the content. */
  public static byte[] readBytes(File self) throws IOException {
    return Files.readBytes(self);
  }

  /** Replaces the content with UTF-8 text. */
  public static void writeText(File self, CharSequence text) throws IOException {
    Files.write(self, text);
  }

  /** Replaces the content with text. */
  public static void writeText(File self, CharSequence text, Charset charset) throws IOException {
    Files.write(self, text, charset);
  }

  /** Replaces the content with text in the named charset. */
  public static void writeText(File self, CharSequence text, String charset) throws IOException {
    Files.write(self, text, charset);
  }

  /** Adds UTF-8 text at the end. */
  public static void appendText(File self, CharSequence text) throws IOException {
    Files.append(self, text);
  }

  /** Adds text at the end. */
  public static void appendText(File self, CharSequence text, Charset charset) throws IOException {
    Files.append(self, text, charset);
  }

  /** Adds text in the named charset at the end. */
  public static void appendText(File self, CharSequence text, String charset) throws IOException {
    Files.append(self, text, charset);
  }

  /** Replaces the content. */
  public static void writeBytes(File self, byte[] bytes) throws IOException {
    Files.write(self, bytes);
  }

  /** Adds bytes at the end. */
  public static void appendBytes(File self, byte[] bytes) throws IOException {
    Files.write(self, bytes, /* append= */ true);
  }

  /** {@code file << text}: adds UTF-8 text at the end and returns the file. */
  public static File leftShift(File self, CharSequence text) throws IOException {
    appendText(self, text);
    return self;
  }

  /** {@code file << bytes}: adds bytes at the end and returns the file. */
  public static File leftShift(File self, byte[] bytes) throws IOException {
    appendBytes(self, bytes);
    return self;
  }

  /** Returns the file of this name in the receiver, a folder. */
  public static File child(File self, String name) {
    // File's constructor would read a null parent as the working directory.
    return new File(Objects.requireNonNull(self), name);
  }
}
