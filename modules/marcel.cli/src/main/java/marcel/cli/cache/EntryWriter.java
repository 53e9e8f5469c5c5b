package marcel.cli.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** Writes what {@link EntryReader} reads: numbers of four bytes, and bytes after their number. */
final class EntryWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream(4096);

  EntryWriter number(int value) {
    out.writeBytes(
        new byte[] {(byte) (value >> 24), (byte) (value >> 16), (byte) (value >> 8), (byte) value});
    return this;
  }

  EntryWriter bytes(byte[] value) {
    number(value.length);
    out.writeBytes(value);
    return this;
  }

  EntryWriter text(String value) {
    return bytes(value.getBytes(UTF_8));
  }

  byte[] toBytes() {
    return out.toByteArray();
  }
}
