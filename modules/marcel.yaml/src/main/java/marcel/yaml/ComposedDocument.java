package marcel.yaml;

import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import marcel.data.Document;
import marcel.data.Place;
import marcel.json.codec.Codec;
import marcel.json.codec.OriginalTextParser;
import marcel.yaml.parse.Node;
import marcel.yaml.parse.ParsedDocument;
import org.jspecify.annotations.Nullable;

/** One YAML document's value, with the nodes that say where in the text its parts are. */
record ComposedDocument(Document document, ParsedDocument root, @Nullable Object value) {
  <T> @Nullable T bind(Class<T> type, Codec codec) throws IOException {
    TokenBuffer tokens = new TokenBuffer(null, false);
    replay(value, tokens);
    OriginalTextParser parser =
        new OriginalTextParser(
            tokens.asParser(codec.mapper()), path -> ScalarWithText.at(path, value));
    return codec.bind(document, parser, this::locate, type);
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
      Scalars.write(value instanceof ScalarWithText scalar ? scalar.value() : value, tokens);
    }
  }

  /** A path that leads through an alias or a merge key ends there. */
  private Place locate(List<String> path) {
    Node node = root.node();
    for (String step : path) {
      Node inner = childOf(node, step);
      if (inner == null) {
        break;
      }
      node = inner;
    }
    return document.placeAt(node.start());
  }

  private static @Nullable Node childOf(Node node, String step) {
    if (node.content() instanceof Node.Sequence sequence) {
      for (int index = 0; index < sequence.elements().size(); index++) {
        if (Integer.toString(index).equals(step)) {
          return sequence.elements().get(index);
        }
      }
    } else if (node.content() instanceof Node.Mapping mapping) {
      for (Node.Entry entry : mapping.entries()) {
        if (entry.key().content() instanceof Node.Scalar key && key.text().equals(step)) {
          return entry.value();
        }
      }
    }
    return null;
  }
}
