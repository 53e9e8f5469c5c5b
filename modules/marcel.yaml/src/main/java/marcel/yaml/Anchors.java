package marcel.yaml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import marcel.json.codec.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A document's anchors. An alias is a copy, so that changing one place changes no other, and all
 * the copies in a text share a budget, so that a few lines cannot fill the memory.
 */
final class Anchors {
  private static final int BUDGET = 1_000_000;
  private static final int CHARACTERS_PER_VALUE = 100;

  private record Anchored(@Nullable Object value) {}

  private final Map<String, Anchored> byName = new HashMap<>();
  private long spent;

  void define(String name, @Nullable Object value) {
    byName.put(name, new Anchored(value));
  }

  /** A collection's name is not to be used until the collection ends. */
  void forget(String name) {
    byName.remove(name);
  }

  /** An anchor ends with its document. */
  void forgetAll() {
    byName.clear();
  }

  @Nullable Object expand(String name, int depth) {
    Anchored anchored = byName.get(name);
    if (anchored == null) {
      throw new IllegalArgumentException(
          "the alias *" + name + " has no anchor before it, or is inside its own anchor");
    }
    charge(anchored.value(), depth);
    return copy(anchored.value());
  }

  private void charge(@Nullable Object value, int depth) {
    spent += 1 + lengthOf(value) / CHARACTERS_PER_VALUE;
    if (spent > BUDGET) {
      throw new IllegalArgumentException(
          "aliases expand to more than the limit of " + BUDGET + " values");
    } else if (depth > Limits.DEPTH && (value instanceof Map || value instanceof List)) {
      throw new IllegalArgumentException(Limits.TOO_DEEP);
    } else if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        charge(entry.getKey(), depth + 1);
        charge(entry.getValue(), depth + 1);
      }
    } else if (value instanceof List<?> list) {
      for (Object element : list) {
        charge(element, depth + 1);
      }
    }
  }

  private static int lengthOf(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return bytes.length;
    }
    return value instanceof String || value instanceof Number || value instanceof ScalarWithText
        ? value.toString().length()
        : 0;
  }

  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.put(entry.getKey(), copy(entry.getValue()));
      }
      return entries;
    } else if (value instanceof List<?> list) {
      List<@Nullable Object> elements = new ArrayList<>(list.size());
      for (Object element : list) {
        elements.add(copy(element));
      }
      return elements;
    }
    return value instanceof byte[] bytes ? bytes.clone() : value;
  }
}
