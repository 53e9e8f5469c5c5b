package marcel.json.codec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.JsonParserDelegate;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers;
import com.fasterxml.jackson.databind.deser.std.NumberDeserializers.NumberDeserializer;
import com.fasterxml.jackson.databind.deser.std.PrimitiveArrayDeserializers;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializer;
import com.fasterxml.jackson.databind.deser.std.StdScalarDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a number that its field cannot hold, where Jackson would bind another: 200 as the {@code
 * byte} -56, or 1e39 as an infinite {@code float}. Jackson checks the other types itself.
 */
final class NumberRanges {
  private NumberRanges() {}

  static void addTo(SimpleModule module) {
    add(module, byte.class, Byte.class);
    add(module, float.class, Float.class);
    add(module, double.class, Double.class);
    module.addDeserializer(Number.class, new AnyNumber());
  }

  @SuppressWarnings("unchecked") // Each deserializer is made for its class.
  private static void add(SimpleModule module, Class<?> primitive, Class<?> box) {
    for (Class<?> type : new Class<?>[] {primitive, box, primitive.arrayType()}) {
      JsonDeserializer<?> standard =
          type.isArray()
              ? PrimitiveArrayDeserializers.forType(primitive)
              : NumberDeserializers.find(type, type.getName());
      module.addDeserializer((Class<Object>) type, new Checked(standard, primitive));
    }
    module.addKeyDeserializer(box, new CheckedKey(StdKeyDeserializer.forType(box), primitive));
  }

  private static void check(JsonParser parser, Class<?> primitive) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NUMBER_INT) {
      // Its text may be in another radix.
      check(parser.getNumberValue().toString(), parser, primitive);
    } else if (token == JsonToken.VALUE_NUMBER_FLOAT || token == JsonToken.VALUE_STRING) {
      check(parser.getText(), parser, primitive);
    }
  }

  private static void check(String text, JsonParser parser, Class<?> primitive) throws IOException {
    if (isOutOfRange(text, primitive)) {
      throw JsonMappingException.from(
          parser,
          text
              + " is out of the range of a "
              + (primitive == byte.class ? "byte, -128 to 127" : primitive.getName()));
    }
  }

  /** As for a literal in Java, a fraction may be rounded, but not to infinity or to zero. */
  private static boolean isOutOfRange(String text, Class<?> primitive) {
    double near;
    try {
      near = primitive == float.class ? Float.parseFloat(text) : Double.parseDouble(text);
    } catch (NumberFormatException forJacksonToJudge) {
      return false;
    }
    if (primitive == byte.class) {
      return (int) near < Byte.MIN_VALUE || (int) near > Byte.MAX_VALUE;
    }
    return (near == 0 || Double.isInfinite(near)) && hasDigitAboveZero(text);
  }

  /** Neither {@code 0e5} nor {@code Infinity} has one. */
  private static boolean hasDigitAboveZero(String text) {
    for (int i = 0; i < text.length() && Character.toLowerCase(text.charAt(i)) != 'e'; i++) {
      if (text.charAt(i) >= '1' && text.charAt(i) <= '9') {
        return true;
      }
    }
    return false;
  }

  /** Checks a number, or each one of an array, on its way to Jackson's own deserializer. */
  private static final class Checked extends DelegatingDeserializer {
    private final Class<?> primitive;

    Checked(JsonDeserializer<?> standard, Class<?> primitive) {
      super(standard);
      this.primitive = primitive;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> standard) {
      return new Checked(standard, primitive);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return super.deserialize(checked(parser), context);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context, Object merged)
        throws IOException {
      return super.deserialize(checked(parser), context, merged);
    }

    private JsonParser checked(JsonParser parser) throws IOException {
      if (!parser.isExpectedStartArrayToken()) {
        boolean isBase64 = handledType() == byte[].class && parser.hasToken(JsonToken.VALUE_STRING);
        if (!isBase64) {
          check(parser, primitive);
        }
        return parser;
      }
      return new JsonParserDelegate(parser) {
        @Override
        public JsonToken nextToken() throws IOException {
          JsonToken token = super.nextToken();
          check(parser, primitive);
          return token;
        }
      };
    }
  }

  private static final class CheckedKey extends KeyDeserializer {
    private final KeyDeserializer standard;
    private final Class<?> primitive;

    CheckedKey(KeyDeserializer standard, Class<?> primitive) {
      this.standard = standard;
      this.primitive = primitive;
    }

    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      check(key, context.getParser(), primitive);
      return standard.deserializeKey(key, context);
    }
  }

  /** Jackson would round a decimal to a {@code Double}, even to an infinite one. */
  private static final class AnyNumber extends StdScalarDeserializer<Number> {
    AnyNumber() {
      super(Number.class);
    }

    @Override
    public LogicalType logicalType() {
      return NumberDeserializer.instance.logicalType();
    }

    @Override
    public @Nullable Number deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      String text = parser.currentToken().isScalarValue() ? parser.getText().strip() : "";
      Number number = (Number) NumberDeserializer.instance.deserialize(parser, context);
      boolean hasDigits = !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
      return number instanceof Double && hasDigits ? Numbers.decimal(text) : number;
    }

    @Override
    public @Nullable Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      return NumberDeserializer.instance.deserializeWithType(parser, context, types);
    }
  }
}
