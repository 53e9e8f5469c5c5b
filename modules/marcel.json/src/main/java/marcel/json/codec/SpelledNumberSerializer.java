package marcel.json.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerModifier;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.std.NumberSerializer;
import com.fasterxml.jackson.databind.ser.std.NumberSerializers;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import java.io.IOException;

/** Has a mapper write {@link SpelledNumbers} as they were read, unless the user chose a format. */
final class SpelledNumberSerializer extends JsonSerializer<Object> implements ContextualSerializer {
  /** Puts one before each of Jackson's own serializers of numbers. */
  static final class Installer extends BeanSerializerModifier {
    @Override
    @SuppressWarnings("unchecked") // It is given only the numbers that it was made for.
    public JsonSerializer<?> modifySerializer(
        SerializationConfig config, BeanDescription type, JsonSerializer<?> standard) {
      return standard instanceof NumberSerializers.Base<?>
              || standard.getClass() == NumberSerializer.class
          ? new SpelledNumberSerializer((JsonSerializer<Object>) standard)
          : standard;
    }
  }

  private final JsonSerializer<Object> standard;

  private SpelledNumberSerializer(JsonSerializer<Object> standard) {
    this.standard = standard;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Without a format, a serializer gives itself.
  public JsonSerializer<?> createContextual(SerializerProvider provider, BeanProperty property)
      throws JsonMappingException {
    JsonSerializer<?> chosen = provider.handleSecondaryContextualization(standard, property);
    return chosen == standard ? this : chosen;
  }

  @Override
  public void serialize(Object value, JsonGenerator generator, SerializerProvider provider)
      throws IOException {
    // A buffer's tokens are read again as numbers of JSON.
    String spelling =
        generator instanceof TokenBuffer ? null : SpelledNumbers.spellingOf((Number) value);
    if (spelling == null) {
      standard.serialize(value, generator, provider);
    } else {
      generator.writeNumber(spelling);
    }
  }

  @Override
  public void serializeWithType(
      Object value, JsonGenerator generator, SerializerProvider provider, TypeSerializer types)
      throws IOException {
    standard.serializeWithType(value, generator, provider, types);
  }
}
