package marcel.lang.dynamic.dispatch;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import marcel.lang.DynamicObject;
import marcel.lang.IntRange;
import marcel.lang.LongRange;
import marcel.lang.dynamic.DefaultDynamicObject;
import marcel.lang.dynamic.DynamicArray;
import marcel.lang.dynamic.DynamicChar;
import marcel.lang.dynamic.DynamicCharSequence;
import marcel.lang.dynamic.DynamicIntRange;
import marcel.lang.dynamic.DynamicList;
import marcel.lang.dynamic.DynamicLongRange;
import marcel.lang.dynamic.DynamicMap;
import marcel.lang.dynamic.DynamicNumber;
import marcel.lang.dynamic.DynamicQueue;
import marcel.lang.dynamic.DynamicSet;
import org.jspecify.annotations.Nullable;

/** Sorts the values of dynamic objects into kinds, and wraps and unwraps them. */
public final class Values {
  private Values() {}

  /** Returns the wrapper for a value's kind. A list of characters is a list before it is text. */
  public static DynamicObject wrap(Object value) {
    if (value instanceof DynamicObject dynamic) {
      return dynamic;
    } else if (value instanceof Number number) {
      return new DynamicNumber(number);
    } else if (value instanceof List<?> list) {
      // A list with more to it, such as a CSV line with its column names, supplies its wrapper.
      return list instanceof Supplier<?> source && source.get() instanceof DynamicList own
          ? own
          : new DynamicList(list);
    } else if (value instanceof CharSequence text) {
      return new DynamicCharSequence(text);
    } else if (value instanceof Map<?, ?> map) {
      return new DynamicMap(map);
    } else if (value instanceof Set<?> set) {
      return new DynamicSet(set);
    } else if (value instanceof Queue<?> queue) {
      return new DynamicQueue(queue);
    } else if (value instanceof Character character) {
      return new DynamicChar(character);
    } else if (value.getClass().isArray()) {
      return new DynamicArray(value);
    } else if (value instanceof IntRange range) {
      return new DynamicIntRange(range);
    } else if (value instanceof LongRange range) {
      return new DynamicLongRange(range);
    }
    return new DefaultDynamicObject(value);
  }

  /** Returns the value of a dynamic object, and anything else as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    return value instanceof DynamicObject dynamic ? dynamic.getValue() : value;
  }

  /** Returns the class to name in an error: the value's, or the object's own if it holds null. */
  public static Class<?> typeOf(DynamicObject dynamic) {
    Object value = dynamic.getValue();
    return value != null ? value.getClass() : dynamic.getClass();
  }

  /** Returns a live view of the elements of a collection, array or range, and otherwise null. */
  public static @Nullable Iterable<?> elementsOf(@Nullable Object value) {
    if (value instanceof Collection || value instanceof IntRange || value instanceof LongRange) {
      return (Iterable<?>) value;
    }
    return value != null && value.getClass().isArray() ? new ArrayView(value) : null;
  }

  /** Returns a new list of the elements, unwrapped. */
  public static List<@Nullable Object> copyOf(Iterable<?> elements) {
    List<@Nullable Object> copy = new ArrayList<>();
    for (Object element : elements) {
      copy.add(unwrap(element));
    }
    return copy;
  }

  /** Returns the size of a collection, array, map, range or text, and otherwise 1. */
  public static int sizeOf(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    } else if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof IntRange range) {
      return range.size();
    } else if (value instanceof LongRange range) {
      return range.size();
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : 1;
  }

  /**
   * Returns a whole number, dynamic or not, as an index, and null for anything else. A long too big
   * for an int becomes one that is out of bounds everywhere.
   */
  public static @Nullable Integer indexOf(@Nullable Object key) {
    Object value = unwrap(key);
    if (value instanceof Long index) {
      return (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, index));
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).intValue();
    }
    return null;
  }
}
