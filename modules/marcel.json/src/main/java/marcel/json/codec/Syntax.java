package marcel.json.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import marcel.data.Document;
import marcel.data.Place;
import org.jspecify.annotations.Nullable;

/** What sets one format apart. */
public interface Syntax {
  /** {@return a factory with the default settings} */
  JsonFactory newFactory();

  /** {@return the factory to use in place of that of a copy of the user's mapper} */
  JsonFactory adopt(JsonFactory given);

  /** {@return the document as maps, lists and scalars} */
  default @Nullable Object read(Document document, Codec codec) throws IOException {
    try (JsonParser parser = parse(document, codec)) {
      return Parsing.whole(
          document, parser, path -> locate(document, path), new TreeReader(codec.keepsDecimals()));
    }
  }

  /** {@return the document as an instance of the class} */
  default <T> @Nullable T bind(Document document, Class<T> type, Codec codec) throws IOException {
    return codec.bind(document, parse(document, codec), path -> locate(document, path), type);
  }

  /** {@return the document's tokens} */
  default JsonParser parse(Document document, Codec codec) throws IOException {
    return codec.factory().createParser(document.text());
  }

  /** {@return where the value at this path starts, if the tokens do not know} */
  default @Nullable Place locate(Document document, List<String> path) {
    return null;
  }

  /** {@return whether {@link SpelledNumbers} are written as they were read} */
  default boolean keepsSpellings() {
    return false;
  }

  /** {@return what turns tokens into this format's text} */
  default JsonGenerator generate(Writer text, JsonFactory factory) throws IOException {
    return factory.createGenerator(text);
  }

  /** {@return the document, given what the generator wrote} */
  default String finish(String text) throws IOException {
    return text;
  }
}
