package marcel.io.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;

/** Reads a program's standard error. */
final class ErrorText {
  private ErrorText() {}

  /** Reads to the end, and returns the last {@code most} characters, after dots if it has more. */
  static String read(InputStream source, int most) throws IOException {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[Pipeline.BUFFER_SIZE];
    boolean isCut = false;
    try (Reader reader = new InputStreamReader(source, UTF_8)) {
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        text.append(buffer, 0, count);
        if (text.length() > most) {
          text.delete(0, text.length() - most);
          isCut = true;
        }
      }
    }
    return isCut ? "..." + text : text.toString();
  }
}
