package marcel.lang.extensions;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import marcel.io.Files;
import marcel.io.text.ByteOrderMark;
import marcel.io.text.Contents;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/**
 * The extension methods of {@link InputStream}. Each reads to the end, and leaves the stream open.
 * Text is treated as {@link Files} describes.
 */
@ExtensionClass
@Since(2)
public final class InputStreamExtensions {
  private InputStreamExtensions() {}

  /** Returns the rest of the stream. */
  public static byte[] readBytes(InputStream self) throws IOException {
    return Contents.readBytes(self);
  }

  /** Returns the text after any byte-order mark, as that says or else as UTF-8. */
  public static String readText(InputStream self) throws IOException {
    return ByteOrderMark.decode(readBytes(self));
  }

  /** Returns the exact content as text. */
  public static String readText(InputStream self, Charset charset) throws IOException {
    return new String(readBytes(self), charset);
  }

  /** Returns the exact content as text in the named charset. */
  public static String readText(InputStream self, String charset) throws IOException {
    return readText(self, Contents.charsetNamed(charset));
  }

  /** The property {@code text}: the same as {@link #readText(InputStream)}. */
  public static String getText(InputStream self) throws IOException {
    return readText(self);
  }

  /** Returns a mutable list of the lines, as a byte-order mark says or else as UTF-8. */
  public static List<String> readLines(InputStream self) throws IOException {
    return readLines(self, UTF_8);
  }

  /** Returns a mutable list of the lines. */
  public static List<String> readLines(InputStream self, Charset charset) throws IOException {
    return Contents.readLines(Contents.readerAfterMark(self, charset));
  }

  /** Returns a mutable list of the lines, in the named charset. */
  public static List<String> readLines(InputStream self, String charset) throws IOException {
    return readLines(self, Contents.charsetNamed(charset));
  }

  /** Gives each line to the action as it is read, as a byte-order mark says or else as UTF-8. */
  public static void eachLine(InputStream self, Consumer<? super String> action)
      throws IOException {
    eachLine(self, UTF_8, action);
  }

  /** Gives each line to the action as it is read. */
  public static void eachLine(InputStream self, Charset charset, Consumer<? super String> action)
      throws IOException {
    Contents.eachLine(Contents.readerAfterMark(self, charset), action);
  }

  /** Gives each line to the action as it is read, in the named charset. */
  public static void eachLine(InputStream self, String charset, Consumer<? super String> action)
      throws IOException {
    eachLine(self, Contents.charsetNamed(charset), action);
  }
}
