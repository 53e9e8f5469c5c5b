package marcel.json.codec;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.exc.InvalidDefinitionException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/** Maps, lists and scalars to the tokens that a mapper would make. All else goes to the mapper. */
final class TreeWriter {
  private final JsonGenerator generator;
  private final Codec codec;
  private int depth;

  TreeWriter(JsonGenerator generator, Codec codec) {
    this.generator = generator;
    this.codec = codec;
  }

  void write(@Nullable Object given) throws IOException {
    Object value = given instanceof DynamicObject dynamic ? dynamic.getValue() : given;
    String spelling =
        value instanceof Number number && codec.keepsSpellings()
            ? SpelledNumbers.spellingOf(number)
            : null;
    if (value == null) {
      generator.writeNull();
    } else if (spelling != null) {
      generator.writeNumber(spelling);
    } else if (value instanceof String || value instanceof Character) {
      generator.writeString(value.toString());
    } else if (value instanceof Boolean truth) {
      generator.writeBoolean(truth);
    } else if (value instanceof Integer || value instanceof Long) {
      generator.writeNumber(((Number) value).longValue());
    } else if (value instanceof Double number) {
      generator.writeNumber(number.doubleValue());
    } else if (value instanceof Float number) {
      generator.writeNumber(number.floatValue());
    } else if (value instanceof BigInteger number) {
      generator.writeNumber(number);
    } else if (value instanceof BigDecimal number) {
      generator.writeNumber(number);
    } else if (value instanceof Map<?, ?> map && isStandard(map) && hasPlainKeys(map)) {
      writeEntries(map);
    } else if (value instanceof Collection<?> elements && isStandard(elements)) {
      writeElements(elements);
    } else if (value instanceof Object[] elements) {
      writeElements(Arrays.asList(elements));
    } else {
      writeObject(value);
    }
  }

  private void writeObject(Object value) throws IOException {
    try {
      codec.mapper().writeValue(generator, value);
    } catch (InvalidDefinitionException e) {
      // Jackson's advice, to switch the check off, would write {} and lose the object.
      if (String.valueOf(e.getOriginalMessage()).contains("no properties discovered")) {
        throw new IOException(
            "Cannot write a "
                + e.getType().getRawClass().getName()
                + ": it has no public field or getter",
            e);
      }
      throw e;
    }
  }

  /** A program's own collection may have annotations, which only the mapper reads. */
  private static boolean isStandard(Object collection) {
    String name = collection.getClass().getName();
    return name.startsWith("java.") || name.startsWith("marcel.");
  }

  private static boolean hasPlainKeys(Map<?, ?> map) {
    for (Object key : map.keySet()) {
      if (!(key instanceof String || key instanceof Number)) {
        return false;
      }
    }
    return true;
  }

  private void writeEntries(Map<?, ?> map) throws IOException {
    descend();
    generator.writeStartObject();
    Set<String> names = new HashSet<>();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String name = String.valueOf(entry.getKey());
      if (!names.add(name)) {
        throw new IOException(
            "Cannot write a map with two keys that are both '" + name + "' as text");
      }
      generator.writeFieldName(name);
      write(entry.getValue());
    }
    generator.writeEndObject();
    depth--;
  }

  private void writeElements(Collection<?> elements) throws IOException {
    descend();
    generator.writeStartArray();
    for (Object element : elements) {
      write(element);
    }
    generator.writeEndArray();
    depth--;
  }

  private void descend() throws IOException {
    if (++depth > Limits.DEPTH) {
      throw new IOException("Cannot write the value: it contains itself, or " + Limits.TOO_DEEP);
    }
  }
}
