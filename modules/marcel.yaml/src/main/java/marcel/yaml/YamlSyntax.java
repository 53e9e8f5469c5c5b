package marcel.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLGenerator;
import com.fasterxml.jackson.dataformat.yaml.util.StringQuotingChecker;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import marcel.data.Document;
import marcel.data.Place;
import marcel.json.codec.Codec;
import marcel.json.codec.SpecialNumbers;
import marcel.json.codec.Spellings;
import marcel.json.codec.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Jackson writes and binds. Its reader gives an alias as the anchor's name and {@code 010} as 8, so
 * values are taken from the parser beneath it.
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
                || name.contains("\u0085")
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
    return Composer.compose(document, codec.keepsDecimals());
  }

  @Override
  public JsonParser parse(Document document, Codec codec) throws IOException {
    TokenBuffer tokens = new TokenBuffer(null, false);
    Object tree = Composer.composeForBinding(document);
    replay(tree, tokens);
    return new Spellings(tokens.asParser(codec.mapper()), path -> Spelled.at(path, tree));
  }

  private static void replay(@Nullable Object value, TokenBuffer tokens) throws IOException {
    if (value instanceof Map<?, ?> map) {
      tokens.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        tokens.writeFieldName(String.valueOf(entry.getKey()));
        replay(entry.getValue(), tokens);
      }
      tokens.writeEndObject();
    } else if (value instanceof List<?> list) {
      tokens.writeStartArray();
      for (Object element : list) {
        replay(element, tokens);
      }
      tokens.writeEndArray();
    } else {
      Scalars.write(value instanceof Spelled spelled ? spelled.value() : value, tokens);
    }
  }

  @Override
  public Place locate(Document document, List<String> path) {
    return Locator.find(document, path);
  }

  @Override
  public JsonGenerator generate(Writer text, JsonFactory factory) throws IOException {
    return new SpecialNumbers(factory.createGenerator(text), ".");
  }
}
