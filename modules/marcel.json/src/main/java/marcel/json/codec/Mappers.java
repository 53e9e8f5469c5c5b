package marcel.json.codec;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.KeyDeserializers;
import com.fasterxml.jackson.databind.deser.std.StdKeyDeserializers;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.BasicSerializerFactory;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.LogicalType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Makes the mappers that know Marcel's values. */
final class Mappers {
  private Mappers() {}

  /**
   * It cuts off no fraction, makes no value of another kind, and lets no document choose a class.
   */
  static ObjectMapper standard(JsonFactory factory, Syntax syntax) {
    ObjectMapper mapper = new ObjectMapper(factory);
    mapper
        .coercionConfigFor(LogicalType.Boolean)
        .setCoercion(CoercionInputShape.Integer, CoercionAction.Fail);
    for (LogicalType type : List.of(LogicalType.Boolean, LogicalType.Integer, LogicalType.Float)) {
      mapper
          .coercionConfigFor(type)
          .setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail);
    }
    return mapper
        .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
        .setPolymorphicTypeValidator(BasicPolymorphicTypeValidator.builder().build())
        .registerModule(MarcelValues.refusingClassNames(syntax));
  }

  static ObjectMapper extend(ObjectMapper given, Syntax syntax) {
    return copyOf(given)
        .registerModule(MarcelValues.module(syntax))
        .registerModule(new Precedence(given));
  }

  private static ObjectMapper copyOf(ObjectMapper given) {
    try {
      return given.copy();
    } catch (IllegalStateException subclassWithoutCopy) {
      return new Copy(given);
    }
  }

  private static final class Copy extends ObjectMapper {
    Copy(ObjectMapper original) {
      super(original);
    }
  }

  /** What is registered last wins, so this registers the user's own choices once more. */
  private static final class Precedence extends SimpleModule {
    private final Deque<Serializers> serializers = new ArrayDeque<>();
    private final Deque<Deserializers> deserializers = new ArrayDeque<>();
    private final Deque<KeyDeserializers> keyDeserializers = new ArrayDeque<>();

    Precedence(ObjectMapper given) {
      if (given.getSerializerFactory() instanceof BasicSerializerFactory factory) {
        factory.getFactoryConfig().serializers().forEach(serializers::push);
      }
      if (given.getDeserializationContext().getFactory()
          instanceof BasicDeserializerFactory factory) {
        factory.getFactoryConfig().deserializers().forEach(deserializers::push);
        factory.getFactoryConfig().keyDeserializers().forEach(keyDeserializers::push);
        // Only among these does Jackson list its own, which are no choice of the user's.
        keyDeserializers.removeIf(listed -> listed.getClass() == StdKeyDeserializers.class);
      }
    }

    @Override
    public void setupModule(SetupContext context) {
      serializers.forEach(context::addSerializers);
      deserializers.forEach(context::addDeserializers);
      keyDeserializers.forEach(context::addKeyDeserializers);
    }
  }
}
