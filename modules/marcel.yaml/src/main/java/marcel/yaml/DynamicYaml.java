package marcel.yaml;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import marcel.data.Document;
import marcel.data.Input;
import marcel.json.DynamicJson;
import marcel.json.codec.Codec;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes YAML with the methods of {@link DynamicJson}. Plain values are read as in YAML
 * 1.2, except that digits with a leading zero stay text. Aliases and merge keys are expanded into
 * copies, and a tag that is not one of YAML's own is refused.
 *
 * <p>{@code read} takes a text of one document. {@code readAll} takes any number, and gives a
 * mutable list that leaves out those which hold nothing, such as the one after a last {@code ---}.
 */
@UnknownNullness
public class DynamicYaml extends DynamicJson {
  private static final DynamicYaml INSTANCE = new DynamicYaml();

  private final Codec codec;

  /** Creates a reader and writer with the default settings. */
  public DynamicYaml() {
    this(new Codec(new YamlSyntax(), null));
  }

  /** Creates one that binds and writes with the settings that the mapper has now. */
  public DynamicYaml(ObjectMapper mapper) {
    this(new Codec(new YamlSyntax(), mapper));
  }

  private DynamicYaml(Codec codec) {
    super(codec);
    this.codec = codec;
  }

  /** Returns the shared instance, which has the default settings. */
  public static DynamicYaml getInstance() {
    return INSTANCE;
  }

  /** Reads each document of the text itself. */
  public List<@Nullable DynamicObject> readAll(String source) throws IOException {
    return values(Input.of(source));
  }

  /** Reads each document of the text itself, as an instance of the class. */
  public <T> List<@Nullable T> readAll(String source, Class<T> type) throws IOException {
    return instances(Input.of(source), type);
  }

  /** Reads each document of the text, and closes it. */
  public List<@Nullable DynamicObject> readAll(Reader source) throws IOException {
    return values(Input.of(source));
  }

  /** Reads each document of the text, as an instance of the class. */
  public <T> List<@Nullable T> readAll(Reader source, Class<T> type) throws IOException {
    return instances(Input.of(source), type);
  }

  /** Reads each document of the bytes. */
  public List<@Nullable DynamicObject> readAll(byte[] source) throws IOException {
    return values(Input.of(source, null));
  }

  /** Reads each document of the bytes, as an instance of the class. */
  public <T> List<@Nullable T> readAll(byte[] source, Class<T> type) throws IOException {
    return instances(Input.of(source, null), type);
  }

  /** Reads each document of the bytes in a charset. */
  public List<@Nullable DynamicObject> readAll(byte[] source, @Nullable Object charset)
      throws IOException {
    return values(Input.of(source, charset));
  }

  /** Reads each document of the bytes in a charset, as an instance of the class. */
  public <T> List<@Nullable T> readAll(byte[] source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return instances(Input.of(source, charset), type);
  }

  /** Reads each document of the stream, and closes it. */
  public List<@Nullable DynamicObject> readAll(InputStream source) throws IOException {
    return values(Input.of(source, null));
  }

  /** Reads each document of the stream, as an instance of the class. */
  public <T> List<@Nullable T> readAll(InputStream source, Class<T> type) throws IOException {
    return instances(Input.of(source, null), type);
  }

  /** Reads each document of the stream in a charset. */
  public List<@Nullable DynamicObject> readAll(InputStream source, @Nullable Object charset)
      throws IOException {
    return values(Input.of(source, charset));
  }

  /** Reads each document of the stream in a charset, as an instance of the class. */
  public <T> List<@Nullable T> readAll(InputStream source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return instances(Input.of(source, charset), type);
  }

  /** Reads each document of the file. */
  public List<@Nullable DynamicObject> readAll(File source) throws IOException {
    return values(Input.of(source, null));
  }

  /** Reads each document of the file, as an instance of the class. */
  public <T> List<@Nullable T> readAll(File source, Class<T> type) throws IOException {
    return instances(Input.of(source, null), type);
  }

  /** Reads each document of the file in a charset. */
  public List<@Nullable DynamicObject> readAll(File source, @Nullable Object charset)
      throws IOException {
    return values(Input.of(source, charset));
  }

  /** Reads each document of the file in a charset, as an instance of the class. */
  public <T> List<@Nullable T> readAll(File source, Class<T> type, @Nullable Object charset)
      throws IOException {
    return instances(Input.of(source, charset), type);
  }

  private List<@Nullable DynamicObject> values(Input input) throws IOException {
    return YamlSyntax.readAll(Document.read(input), codec);
  }

  private <T> List<@Nullable T> instances(Input input, Class<T> type) throws IOException {
    return YamlSyntax.bindAll(Document.read(input), type, codec);
  }
}
