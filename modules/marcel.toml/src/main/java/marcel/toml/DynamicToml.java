package marcel.toml;

import com.fasterxml.jackson.databind.ObjectMapper;
import marcel.json.DynamicJson;
import marcel.json.codec.Codec;

/**
 * Reads and writes TOML with the methods of {@link DynamicJson}. Dates and times are read as their
 * text, and written back as dates and times. TOML has no null and its top level is a table, so
 * anything else cannot be written.
 */
public class DynamicToml extends DynamicJson {
  private static final DynamicToml INSTANCE = new DynamicToml();

  /** Creates a reader and writer with the default settings. */
  public DynamicToml() {
    super(new Codec(new TomlSyntax(), null));
  }

  /** Creates one that binds and writes with the settings that the mapper has now. */
  public DynamicToml(ObjectMapper mapper) {
    super(new Codec(new TomlSyntax(), mapper));
  }

  /** Returns the shared instance, which has the default settings. */
  public static DynamicToml getInstance() {
    return INSTANCE;
  }
}
