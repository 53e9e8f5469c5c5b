package marcel.yaml;

import com.fasterxml.jackson.databind.ObjectMapper;
import marcel.json.DynamicJson;
import marcel.json.codec.Codec;

/**
 * Reads and writes YAML with the methods of {@link DynamicJson}. Plain values are read as in YAML
 * 1.2, except that digits with a leading zero stay text. Aliases and merge keys are expanded into
 * copies, and a tag that is not one of YAML's own is refused.
 */
public class DynamicYaml extends DynamicJson {
  private static final DynamicYaml INSTANCE = new DynamicYaml();

  /** Creates a reader and writer with the default settings. */
  public DynamicYaml() {
    super(new Codec(new YamlSyntax(), null));
  }

  /** Creates one that binds and writes with the settings that the mapper has now. */
  public DynamicYaml(ObjectMapper mapper) {
    super(new Codec(new YamlSyntax(), mapper));
  }

  /** Returns the shared instance, which has the default settings. */
  public static DynamicYaml getInstance() {
    return INSTANCE;
  }
}
