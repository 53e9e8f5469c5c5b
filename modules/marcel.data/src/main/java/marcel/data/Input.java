package marcel.data;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Text to be read once. Unlike the standard library's readers, it refuses bytes that it cannot
 * decode, with an {@link UndecodableException} after all the text before them.
 *
 * @param name the file's path, or empty
 * @param reader the text, which may start with a {@link #BYTE_ORDER_MARK}
 */
public record Input(String name, Reader reader) {
  /** What a mark is once decoded. */
  public static final char BYTE_ORDER_MARK = '\uFEFF';

  public static Input of(String text) {
    return of(new StringReader(text));
  }

  public static Input of(Reader reader) {
    return new Input("", reader);
  }

  public static Input of(byte[] bytes, @Nullable Object charset) throws IOException {
    return of(new ByteArrayInputStream(bytes), charset);
  }

  public static Input of(InputStream stream, @Nullable Object charset) throws IOException {
    return new Input("", new Decoder(stream, charsetOf(charset)));
  }

  public static Input of(File file, @Nullable Object charset) throws IOException {
    Charset chosen = charsetOf(charset);
    return new Input(file.getPath(), new Decoder(new FileInputStream(file), chosen));
  }

  private static @Nullable Charset charsetOf(@Nullable Object charset) throws IOException {
    if (charset == null || charset instanceof Charset) {
      return (Charset) charset;
    } else if (!(charset instanceof CharSequence)) {
      throw new IllegalArgumentException(
          "charset must be a Charset or its name, not a " + charset.getClass().getTypeName());
    }
    try {
      return Charset.forName(charset.toString());
    } catch (IllegalArgumentException e) {
      IOException unknown = new UnsupportedEncodingException("Unknown charset '" + charset + "'");
      unknown.initCause(e);
      throw unknown;
    }
  }
}
