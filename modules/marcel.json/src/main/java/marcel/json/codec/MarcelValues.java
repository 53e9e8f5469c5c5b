package marcel.json.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.StdDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import marcel.lang.DynamicObject;
import marcel.lang.IntRange;
import marcel.lang.LongRange;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.CharList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.DoubleList;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.FloatList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.IntList;
import marcel.util.primitives.collections.lists.LongArrayList;
import marcel.util.primitives.collections.lists.LongList;
import marcel.util.primitives.collections.sets.CharOpenHashSet;
import marcel.util.primitives.collections.sets.CharSet;
import marcel.util.primitives.collections.sets.DoubleOpenHashSet;
import marcel.util.primitives.collections.sets.DoubleSet;
import marcel.util.primitives.collections.sets.FloatOpenHashSet;
import marcel.util.primitives.collections.sets.FloatSet;
import marcel.util.primitives.collections.sets.IntOpenHashSet;
import marcel.util.primitives.collections.sets.IntSet;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import marcel.util.primitives.collections.sets.LongSet;
import org.jspecify.annotations.Nullable;

/** Teaches a mapper dynamic objects, primitive collections, ranges, times and exact numbers. */
final class MarcelValues {
  private static final String NO_CLASSES = "a document cannot name a class";

  private MarcelValues() {}

  static SimpleModule module(Syntax syntax) {
    SimpleModule module = new SimpleModule("marcel");
    module.addSerializer(DynamicObject.class, new WrittenAs<>(DynamicObject::getValue));
    module.addSerializer(IntRange.class, new WrittenAs<>(IntRange::iterator));
    module.addSerializer(LongRange.class, new WrittenAs<>(LongRange::iterator));
    module.addSerializer(Optional.class, new WrittenAs<>(MarcelValues::contentOf));
    module.addDeserializer(Object.class, new Untyped());
    module.addDeserializer(DynamicObject.class, new Dynamic());
    module.addAbstractTypeMapping(IntList.class, IntArrayList.class);
    module.addAbstractTypeMapping(LongList.class, LongArrayList.class);
    module.addAbstractTypeMapping(FloatList.class, FloatArrayList.class);
    module.addAbstractTypeMapping(DoubleList.class, DoubleArrayList.class);
    module.addAbstractTypeMapping(CharList.class, CharArrayList.class);
    module.addAbstractTypeMapping(IntSet.class, IntOpenHashSet.class);
    module.addAbstractTypeMapping(LongSet.class, LongOpenHashSet.class);
    module.addAbstractTypeMapping(FloatSet.class, FloatOpenHashSet.class);
    module.addAbstractTypeMapping(DoubleSet.class, DoubleOpenHashSet.class);
    module.addAbstractTypeMapping(CharSet.class, CharOpenHashSet.class);
    Times.addTo(module);
    NumberRanges.addTo(module);
    if (syntax.keepsSpellings()) {
      module.setSerializerModifier(new SpelledNumberSerializer.Installer());
    }
    return module;
  }

  static SimpleModule refusingClassNames(Syntax syntax) {
    return module(syntax)
        .addDeserializer(Class.class, new NoClass())
        .addKeyDeserializer(Class.class, new NoClassKey());
  }

  private static @Nullable Object contentOf(Object optional) {
    return ((Optional<?>) optional).orElse(null);
  }

  private static @Nullable Object readTree(JsonParser parser, DeserializationContext context)
      throws IOException {
    return new TreeReader(context.isEnabled(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS))
        .from(parser);
  }

  private static final class WrittenAs<T> extends JsonSerializer<T> {
    private final Function<T, @Nullable Object> replacement;

    WrittenAs(Function<T, @Nullable Object> replacement) {
      this.replacement = replacement;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An object may be its own value.
    public void serialize(T value, JsonGenerator generator, SerializerProvider provider)
        throws IOException {
      Object written = replacement.apply(value);
      if (written == value) {
        throw JsonMappingException.from(
            generator, "Cannot write a " + value.getClass().getName() + ", which is its own value");
      }
      provider.defaultSerializeValue(written, generator);
    }
  }

  private static final class Untyped extends StdDeserializer<Object> {
    Untyped() {
      super(Object.class);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return readTree(parser, context);
    }
  }

  private static final class Dynamic extends JsonDeserializer<DynamicObject> {
    @Override
    public @Nullable DynamicObject deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return DynamicObject.of(readTree(parser, context));
    }
  }

  private static final class NoClass extends JsonDeserializer<Class<?>> {
    @Override
    public Class<?> deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      throw JsonMappingException.from(parser, NO_CLASSES);
    }
  }

  private static final class NoClassKey extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) throws IOException {
      throw JsonMappingException.from(context, NO_CLASSES);
    }
  }
}
