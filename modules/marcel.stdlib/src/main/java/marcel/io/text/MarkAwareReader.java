package marcel.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text after a {@link ByteOrderMark}, in the encoding that it names. It waits for no byte
 * before it must, since the stream may be a pipe.
 */
public final class MarkAwareReader extends Reader {
  private final Peeking stream;
  private final Charset unmarked;
  private @Nullable Reader text;

  /** Takes the charset of a stream that has no mark. */
  public MarkAwareReader(InputStream stream, Charset unmarked) {
    this.stream = new Peeking(stream);
    this.unmarked = Objects.requireNonNull(unmarked, "charset");
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    return text().read(buffer, offset, length);
  }

  @Override
  public boolean ready() throws IOException {
    return (text != null || stream.hasBytes()) && text().ready();
  }

  private Reader text() throws IOException {
    if (text == null) {
      ByteOrderMark mark = stream.takeMark();
      text = new InputStreamReader(stream, mark == null ? unmarked : mark.charset());
    }
    return text;
  }

  @Override
  public void close() throws IOException {
    stream.close();
  }

  /**
   * Gives the bytes that were read in search of a mark, then the rest. The JDK's streams that could
   * do so either wait for more than those bytes, or ask a pipe for its size.
   */
  private static final class Peeking extends InputStream {
    private final InputStream source;
    private final byte[] start = new byte[ByteOrderMark.LONGEST];
    private int next;
    private int count;

    Peeking(InputStream source) {
      this.source = source;
    }

    @Nullable ByteOrderMark takeMark() throws IOException {
      for (int read = 0; read >= 0 && ByteOrderMark.isUndecided(start, count); ) {
        read = source.read(start, count, start.length - count);
        count += Math.max(read, 0);
      }
      ByteOrderMark mark = ByteOrderMark.of(start, count);
      next = mark == null ? 0 : mark.length();
      return mark;
    }

    boolean hasBytes() {
      try {
        return available() > 0;
      } catch (IOException cannotTell) {
        return false;
      }
    }

    @Override
    public int read() throws IOException {
      return next < count ? start[next++] & 0xFF : source.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (next == count) {
        return source.read(buffer, offset, length);
      }
      int copied = Math.min(length, count - next);
      System.arraycopy(start, next, buffer, offset, copied);
      next += copied;
      return copied;
    }

    @Override
    public int available() throws IOException {
      return next < count ? count - next : source.available();
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
