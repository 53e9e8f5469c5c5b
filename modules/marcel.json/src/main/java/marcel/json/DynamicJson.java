package marcel.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import marcel.data.Input;
import marcel.data.Utf8;
import marcel.json.codec.Codec;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON. An instance may be shared between threads.
 *
 * <p>Objects become mutable maps in document order and arrays mutable lists. A whole number is the
 * first of {@code Integer}, {@code Long} and {@code BigInteger} that fits. Any other is a {@code
 * Double}, or a {@code BigDecimal} where a {@code Double} would print as another value.
 *
 * <p>Bytes are read as their byte-order mark says, or else in the {@code charset}, which is a
 * {@link java.nio.charset.Charset} or its name, or else as UTF-8. They are written as UTF-8.
 * Malformed input is an {@link IOException} that gives the file, line and column.
 */
@UnknownNullness
public class DynamicJson {
  private static final DynamicJson INSTANCE = new DynamicJson();

  private final Codec codec;

  /** Creates a reader and writer with the default settings. */
  public DynamicJson() {
    this(new Codec(new JsonSyntax(), null));
  }

  /** Creates one with the settings that the mapper has now. The mapper is not changed. */
  public DynamicJson(ObjectMapper mapper) {
    this(new Codec(new JsonSyntax(), mapper));
  }

  /** For the other formats' modules, the only ones that can name a codec. */
  protected DynamicJson(Codec codec) {
    this.codec = codec;
  }

  /** Returns the shared instance, which has the default settings. */
  public static DynamicJson getInstance() {
    return INSTANCE;
  }

  /** Reads the text itself. */
  public @Nullable DynamicObject read(String source) throws IOException {
    return codec.read(Input.of(source));
  }

  /** Reads the text itself, as an instance of the class. */
  public <T> @Nullable T read(String source, Class<T> type) throws IOException {
    return codec.bind(Input.of(source), type);
  }

  /** Reads the text to its end, and closes it. */
  public @Nullable DynamicObject read(Reader source) throws IOException {
    return codec.read(Input.of(source));
  }

  /** Reads the text to its end, and closes it; the result is an instance of the class. */
  public <T> @Nullable T read(Reader source, Class<T> type) throws IOException {
    return codec.bind(Input.of(source), type);
  }

  /** Reads the bytes. */
  public @Nullable DynamicObject read(byte[] source) throws IOException {
    return codec.read(Input.of(source, null));
  }

  /** Reads the bytes, as an instance of the class. */
  public <T> @Nullable T read(byte[] source, Class<T> type) throws IOException {
    return codec.bind(Input.of(source, null), type);
  }

  /** Reads the bytes in a charset. */
  public @Nullable DynamicObject read(byte[] source, @Nullable Object charset) throws IOException {
    return codec.read(Input.of(source, charset));
  }

  /** Reads the bytes in a charset, as an instance of the class. */
  public <T> @Nullable T read(byte[] source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return codec.bind(Input.of(source, charset), type);
  }

  /** Reads the stream to its end, and closes it. */
  public @Nullable DynamicObject read(InputStream source) throws IOException {
    return codec.read(Input.of(source, null));
  }

  /** Reads the stream to its end, and closes it; the result is an instance of the class. */
  public <T> @Nullable T read(InputStream source, Class<T> type) throws IOException {
    return codec.bind(Input.of(source, null), type);
  }

  /** Reads the stream in a charset. */
  public @Nullable DynamicObject read(InputStream source, @Nullable Object charset)
      throws IOException {
    return codec.read(Input.of(source, charset));
  }

  /** Reads the stream in a charset, as an instance of the class. */
  public <T> @Nullable T read(InputStream source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return codec.bind(Input.of(source, charset), type);
  }

  /** Reads the file. */
  public @Nullable DynamicObject read(File source) throws IOException {
    return codec.read(Input.of(source, null));
  }

  /** Reads the file, as an instance of the class. */
  public <T> @Nullable T read(File source, Class<T> type) throws IOException {
    return codec.bind(Input.of(source, null), type);
  }

  /** Reads the file in a charset. */
  public @Nullable DynamicObject read(File source, @Nullable Object charset) throws IOException {
    return codec.read(Input.of(source, charset));
  }

  /** Reads the file in a charset, as an instance of the class. */
  public <T> @Nullable T read(File source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return codec.bind(Input.of(source, charset), type);
  }

  /** Reads the file at this path. */
  public @Nullable DynamicObject readFile(String path) throws IOException {
    return codec.read(Input.of(new File(path), null));
  }

  /** Reads the file at this path, as an instance of the class. */
  public <T> @Nullable T readFile(String path, Class<T> type) throws IOException {
    return codec.bind(Input.of(new File(path), null), type);
  }

  /** Reads the file at this path in a charset. */
  public @Nullable DynamicObject readFile(String path, @Nullable Object charset)
      throws IOException {
    return codec.read(Input.of(new File(path), charset));
  }

  /** Reads the file at this path in a charset, as an instance of the class. */
  public <T> @Nullable T readFile(String path, Class<T> type, @Nullable Object charset)
      throws IOException {
    return codec.bind(Input.of(new File(path), charset), type);
  }

  /** Returns the document. A {@code dynobj} is written as its value, and a time as ISO text. */
  public String writeAsString(@Nullable Object value) throws IOException {
    return codec.write(value, /* isPretty= */ false);
  }

  /** Returns the document, indented. */
  public String writeAsPrettyString(@Nullable Object value) throws IOException {
    return codec.write(value, /* isPretty= */ true);
  }

  /** Returns the document in UTF-8. */
  public byte[] writeAsBytes(@Nullable Object value) throws IOException {
    return Utf8.encode(writeAsString(value));
  }

  /**
   * Writes and flushes the whole document, or nothing if it cannot be made. The stream stays open.
   */
  public void write(@Nullable Object value, OutputStream target) throws IOException {
    target.write(writeAsBytes(value));
    target.flush();
  }

  /** Replaces the file's contents. If the value cannot be written, the file is not touched. */
  public void write(@Nullable Object value, File target) throws IOException {
    byte[] bytes = writeAsBytes(value);
    try (OutputStream stream = new FileOutputStream(target)) {
      stream.write(bytes);
    }
  }

  /** Does {@link #write(Object, File)} to the file at this path. */
  public void writeInFile(@Nullable Object value, String path) throws IOException {
    write(value, new File(path));
  }
}
