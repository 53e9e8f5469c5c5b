package marcel.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;

/** Encodes text, where {@link String#getBytes} alone would write {@code ?} for what it cannot. */
public final class Utf8 {
  private Utf8() {}

  public static byte[] encode(String text) throws IOException {
    check(text);
    return text.getBytes(UTF_8);
  }

  /** Refuses text that has no encoding. */
  public static void check(String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (Character.isSurrogate(unit)) {
        if (!Character.isSupplementaryCodePoint(text.codePointAt(i))) {
          throw new IOException(
              String.format("Cannot write U+%04X, which is half of a character", (int) unit));
        }
        i++;
      }
    }
  }
}
