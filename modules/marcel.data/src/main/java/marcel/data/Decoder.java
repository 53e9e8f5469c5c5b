package marcel.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/**
 * Decodes as a byte-order mark says, or else as the caller does, or else as UTF-8. The JDK's reader
 * would drop the good text before a bad byte, and with it the place of that byte.
 */
final class Decoder extends Reader {
  private static final int BUFFER_SIZE = 16384;
  private static final int LONGEST_MARK = 4;

  private final InputStream stream;
  private final @Nullable Charset given;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).limit(0);
  private final CharBuffer characters = CharBuffer.allocate(BUFFER_SIZE).limit(0);
  private @Nullable CharsetDecoder decoder;
  private boolean isMarked;
  private boolean isDrained;

  Decoder(InputStream stream, @Nullable Charset given) {
    this.stream = stream;
    this.given = given;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!characters.hasRemaining() && !decodeMore()) {
      return -1;
    }
    int count = Math.min(length, characters.remaining());
    characters.get(buffer, offset, count);
    return count;
  }

  private boolean decodeMore() throws IOException {
    if (decoder == null) {
      decoder = chooseCharset().newDecoder();
    }
    while (true) {
      characters.clear();
      CoderResult result = decoder.decode(bytes, characters, isDrained);
      characters.flip();
      if (characters.hasRemaining()) {
        return true;
      } else if (result.isError()) {
        throw undecodable(decoder.charset());
      } else if (isDrained) {
        return false;
      }
      fill();
    }
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
    isDrained = count < 0;
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }

  private Charset chooseCharset() throws IOException {
    while (bytes.limit() < LONGEST_MARK && !isDrained) {
      fill();
    }
    Charset marked = markedCharset();
    isMarked = marked != null;
    if (marked != null) {
      return marked;
    } else if (given != null) {
      return given;
    } else if (startsWith(0x50, 0x4B, 3, 4) || startsWith(0x1F, 0x8B)) {
      throw new UndecodableException(
          "this is a compressed file, such as a workbook or an archive, and not text");
    } else if (bytes.limit() >= 2 && (bytes.get(0) == 0 || bytes.get(1) == 0)) {
      throw new UndecodableException(
          "this looks like UTF-16 without a byte-order mark; if it is, pass charset: \"UTF-16"
              + (bytes.get(0) == 0 ? "BE\"" : "LE\""));
    }
    return UTF_8;
  }

  private @Nullable Charset markedCharset() {
    if (startsWith(0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(0xFE, 0xFF) ? UTF_16BE : null;
  }

  private boolean startsWith(int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.limit() || (bytes.get(i) & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  private UndecodableException undecodable(Charset charset) {
    String fault =
        String.format("the byte 0x%02X is not valid %s", bytes.get(bytes.position()), charset);
    return new UndecodableException(
        isMarked
            ? fault + ", the encoding that the byte-order mark names"
            : fault + "; name the encoding, as in charset: \"windows-1252\"");
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }
}
