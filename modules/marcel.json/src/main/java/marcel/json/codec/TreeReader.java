package marcel.json.codec;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tokens to maps, lists and scalars. */
final class TreeReader implements Parsing.Reading<Object> {
  private final boolean keepsDecimals;

  TreeReader(boolean keepsDecimals) {
    this.keepsDecimals = keepsDecimals;
  }

  @Override
  public @Nullable Object from(JsonParser parser) throws IOException {
    return value(parser, 1);
  }

  private @Nullable Object value(JsonParser parser, int depth) throws IOException {
    JsonToken token = parser.currentToken();
    if (token.isStructStart() && depth > Limits.DEPTH) {
      throw new JsonParseException(parser, Limits.TOO_DEEP);
    }
    return switch (token) {
      case START_OBJECT -> entries(parser, parser.nextToken(), depth);
      // A mapper may have stepped into the object, to look for a type's name.
      case FIELD_NAME, END_OBJECT -> entries(parser, token, depth);
      case START_ARRAY -> elements(parser, depth);
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT -> spelled(whole(parser), parser);
      case VALUE_NUMBER_FLOAT -> spelled(decimal(parser), parser);
      case VALUE_TRUE -> true;
      case VALUE_FALSE -> false;
      case VALUE_NULL -> null;
      case VALUE_EMBEDDED_OBJECT -> parser.getEmbeddedObject();
      case END_ARRAY, NOT_AVAILABLE -> throw new JsonParseException(parser, "expected a value");
    };
  }

  private Object entries(JsonParser parser, JsonToken first, int depth) throws IOException {
    Map<String, @Nullable Object> entries = new LinkedHashMap<>();
    for (JsonToken token = first; token == JsonToken.FIELD_NAME; token = parser.nextToken()) {
      String key = parser.currentName();
      parser.nextToken();
      entries.put(key, value(parser, depth + 1));
    }
    return entries;
  }

  private Object elements(JsonParser parser, int depth) throws IOException {
    List<@Nullable Object> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value(parser, depth + 1));
    }
    return elements;
  }

  private static Number spelled(Number number, JsonParser parser) {
    String spelling = parser instanceof OriginalTextParser original ? original.spelling() : null;
    return spelling == null ? number : SpelledNumbers.note(number, spelling);
  }

  private static Number whole(JsonParser parser) throws IOException {
    return parser.getNumberType() == JsonParser.NumberType.INT
        ? (Number) parser.getIntValue()
        : Numbers.whole(parser.getBigIntegerValue());
  }

  private Number decimal(JsonParser parser) throws IOException {
    String text = parser.getText();
    // Not isNaN(), which in some versions is also true of a number too large for a double.
    if (Character.isLetter(text.charAt(text.length() - 1))) {
      return parser.getDoubleValue();
    }
    return keepsDecimals ? Numbers.exact(text) : Numbers.decimal(text);
  }
}
