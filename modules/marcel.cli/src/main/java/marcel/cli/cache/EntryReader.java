package marcel.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** Reads what {@link EntryWriter} wrote, in the same order. */
final class EntryReader {
  private final byte[] entry;
  private int position;

  EntryReader(byte[] entry) {
    this.entry = entry;
  }

  int number() throws IOException {
    int start = advance(Integer.BYTES);
    return entry[start] << 24
        | (entry[start + 1] & 0xFF) << 16
        | (entry[start + 2] & 0xFF) << 8
        | (entry[start + 3] & 0xFF);
  }

  byte[] bytes() throws IOException {
    int start = advance(number());
    return Arrays.copyOfRange(entry, start, position);
  }

  String text() throws IOException {
    return new String(bytes(), UTF_8);
  }

  private int advance(int length) throws EOFException {
    if (length < 0 || length > entry.length - position) {
      throw new EOFException("the entry is cut short");
    }
    position += length;
    return position - length;
  }
}
