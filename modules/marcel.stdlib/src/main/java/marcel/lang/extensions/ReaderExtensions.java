package marcel.lang.extensions;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import marcel.io.text.Contents;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;

/**
 * The extension methods of {@link Reader}. Each reads to the end, drops a byte-order mark at the
 * start, and leaves the reader open.
 */
@ExtensionClass
@Since(2)
public final class ReaderExtensions {
  private ReaderExtensions() {}

  /** Returns the rest of the text, line breaks included. */
  public static String readText(Reader self) throws IOException {
    return Contents.readText(afterMark(self));
  }

  /** The property {@code text}: the same as {@link #readText}. */
  public static String getText(Reader self) throws IOException {
    return readText(self);
  }

  /** Returns a mutable list of the remaining lines. */
  public static List<String> readLines(Reader self) throws IOException {
    return Contents.readLines(afterMark(self));
  }

  /** Gives each remaining line to the action as it is read. */
  public static void eachLine(Reader self, Consumer<? super String> action) throws IOException {
    Contents.eachLine(afterMark(self), action);
  }

  private static BufferedReader afterMark(Reader reader) throws IOException {
    // With a second buffer, an action that reads a line itself would find it gone.
    BufferedReader buffered =
        reader instanceof BufferedReader own ? own : new BufferedReader(reader);
    buffered.mark(2); // One more for the rest of a \r\n.
    if (buffered.read() != '\uFEFF') {
      buffered.reset();
    }
    return buffered;
  }
}
