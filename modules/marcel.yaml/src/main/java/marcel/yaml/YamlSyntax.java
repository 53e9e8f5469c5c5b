package marcel.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import marcel.data.Document;
import marcel.json.codec.Codec;
import marcel.json.codec.SpecialNumbers;
import marcel.json.codec.Syntax;
import marcel.lang.DynamicObject;
import marcel.yaml.parse.ParsedDocument;
import marcel.yaml.parse.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * Jackson writes and binds. Its reader follows YAML 1.1, and gives an alias as the anchor's name,
 * so the text is read by {@link StreamParser}.
 */
final class YamlSyntax implements Syntax {
  @Override
  public JsonFactory newFactory() {
    StringQuotingChecker quoting =
        new StringQuotingChecker.Default() {
          // Without quotes these would be read back as a merge key, a mark and a line break.
          @Override
          public boolean needToQuoteName(String name) {
            return name.equals("<<")
                || name.startsWith("\uFEFF")
                || hasOldLineBreak(name)
                || super.needToQuoteName(name);
          }
        };
    return withoutMarks(YAMLFactory.builder().stringQuotingChecker(quoting).build());
  }

  @Override
  public JsonFactory adopt(JsonFactory given) {
    return given instanceof YAMLFactory yaml ? withoutMarks(yaml) : newFactory();
  }

  private static JsonFactory withoutMarks(YAMLFactory factory) {
    return factory
        .disable(YAMLGenerator.Feature.WRITE_DOC_START_MARKER)
        .disable(YAMLGenerator.Feature.USE_NATIVE_TYPE_ID)
        .disable(YAMLGenerator.Feature.USE_NATIVE_OBJECT_ID);
  }

  @Override
  public @Nullable Object read(Document document, Codec codec) throws IOException {
    return only(document, Composer.forReading(document, codec.keepsDecimals())).value();
  }

  @Override
  public <T> @Nullable T bind(Document document, Class<T> type, Codec codec) throws IOException {
    return only(document, Composer.forBinding(document)).bind(type, codec);
  }

  /** {@return the value of each document} */
  static List<@Nullable DynamicObject> readAll(Document document, Codec codec) throws IOException {
    List<@Nullable DynamicObject> values = new ArrayList<>();
    for (ComposedDocument tree :
        all(document, Composer.forReading(document, codec.keepsDecimals()))) {
      values.add(DynamicObject.of(tree.value()));
    }
    return values;
  }

  /** {@return an instance for each document} */
  static <T> List<@Nullable T> bindAll(Document document, Class<T> type, Codec codec)
      throws IOException {
    List<@Nullable T> instances = new ArrayList<>();
    for (ComposedDocument tree : all(document, Composer.forBinding(document))) {
      instances.add(tree.bind(type, codec));
    }
    return instances;
  }

  /** A document that holds nothing, as a last {@code ---} makes, does not count. */
  private static List<ComposedDocument> all(Document document, Composer composer)
      throws IOException {
    List<ComposedDocument> trees = new ArrayList<>();
    for (ParsedDocument root : StreamParser.parse(document)) {
      if (!root.node().isEmpty()) {
        trees.add(new ComposedDocument(document, root, composer.compose(root.node())));
      }
    }
    return trees;
  }

  /** Beside another, a document that is null does not count either. */
  private static ComposedDocument only(Document document, Composer composer) throws IOException {
    List<ComposedDocument> trees = all(document, composer);
    trees.removeIf(tree -> tree.value() == null);
    if (trees.size() > 1) {
      throw document
          .placeAt(trees.get(1).root().start())
          .refuse("a second document starts here, but only one is read; readAll reads them all");
    }
    return trees.isEmpty()
        ? new ComposedDocument(document, ParsedDocument.EMPTY, null)
        : trees.get(0);
  }

  @Override
  public boolean keepsSpellings() {
    return true;
  }

  @Override
  public JsonGenerator generate(Writer text, JsonFactory factory) throws IOException {
    YAMLGenerator generator = (YAMLGenerator) factory.createGenerator(text);
    return new SpecialNumbers(generator, ".") {
      @Override
      public void writeString(@Nullable String value) throws IOException {
        int features = generator.getFormatFeatures();
        if (value != null && hasOldLineBreak(value)) {
          generator
              .disable(YAMLGenerator.Feature.MINIMIZE_QUOTES)
              .disable(YAMLGenerator.Feature.LITERAL_BLOCK_STYLE);
        }
        super.writeString(value);
        generator.overrideFormatFeatures(features, -1);
      }
    };
  }

  /** The writer follows YAML 1.1, and outside double quotes would indent the text after these. */
  private static boolean hasOldLineBreak(String text) {
    return text.indexOf(0x85) >= 0 || text.indexOf(0x2028) >= 0 || text.indexOf(0x2029) >= 0;
  }
}
