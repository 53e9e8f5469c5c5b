package marcel.lang.methods;

import java.lang.invoke.MethodType;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import marcel.lang.runtime.ArrayConversions;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/** Works on sequences whose kind is known only at run time. Their elements are boxed. */
final class Sequences {
  private Sequences() {}

  static boolean isSequence(@Nullable Object value) {
    return value instanceof CharSequence || holdsElements(value);
  }

  /** Walks an {@link Iterable}, an array or text. */
  static Iterator<?> iterator(@Nullable Object sequence) {
    if (sequence == null) {
      throw new NullPointerException("Expected an Iterable, an array or text, but got null");
    }
    if (sequence instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (sequence instanceof CharSequence text) {
      return new CharSequenceIterator(text);
    }
    if (sequence.getClass().isArray()) {
      return ArrayConversions.toList(sequence).iterator();
    }
    throw new ClassCastException(
        "Expected an Iterable, an array or text, but got " + sequence.getClass().getName());
  }

  /** Returns a collection as it is, and any other {@link Iterable} after one walk. */
  static <T extends @Nullable Object> Collection<T> collection(Iterable<T> elements) {
    return elements instanceof Collection<T> collection ? collection : toList(elements.iterator());
  }

  static <T extends @Nullable Object> List<T> toList(Iterator<T> elements) {
    List<T> list = new ArrayList<>();
    while (elements.hasNext()) {
      list.add(elements.next());
    }
    return list;
  }

  /** Copies an array whose elements, once boxed, are {@code T}s. */
  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object> List<T> boxes(Object array) {
    return (List<T>) ArrayConversions.toList(array);
  }

  /** The elements on the left, in order, that are also on the right. */
  static <T extends @Nullable Object> Set<T> common(Iterator<T> left, Iterator<?> right) {
    Set<@Nullable Object> wanted = new HashSet<>();
    while (right.hasNext()) {
      wanted.add(right.next());
    }
    Set<T> common = new LinkedHashSet<>();
    while (left.hasNext()) {
      T element = left.next();
      if (wanted.contains(element)) {
        common.add(element);
      }
    }
    return common;
  }

  static <T extends @Nullable Object> List<Map.Entry<Integer, T>> numbered(Iterator<T> elements) {
    List<Map.Entry<Integer, T>> entries = new ArrayList<>();
    while (elements.hasNext()) {
      entries.add(new SimpleImmutableEntry<>(entries.size(), elements.next()));
    }
    return entries;
  }

  @SuppressWarnings("unchecked") // int.class is a Class<Integer>, as its box is.
  static <R> List<R> instances(Iterator<?> elements, Class<R> type) {
    Class<?> boxed = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    List<R> instances = new ArrayList<>();
    while (elements.hasNext()) {
      Object element = elements.next();
      if (boxed.isInstance(element)) {
        instances.add((R) element);
      }
    }
    return instances;
  }

  /** Stores an entry or a sequence of two, which the caller vouches for as a K and a V. */
  @SuppressWarnings("unchecked")
  static <K extends @Nullable Object, V extends @Nullable Object> void putPair(
      Map<K, V> map, @Nullable Object pair) {
    if (pair instanceof Map.Entry<?, ?> entry) {
      map.put((K) entry.getKey(), (V) entry.getValue());
      return;
    }
    List<?> parts = holdsElements(pair) ? toList(iterator(pair)) : List.of();
    if (parts.size() != 2) {
      throw new IllegalArgumentException("Expected [key, value], but got " + ValueText.of(pair));
    }
    map.put((K) parts.get(0), (V) parts.get(1));
  }

  /** Adds the elements of an {@link Iterable} or array, and any other value, text too, whole. */
  static void splice(@Nullable Object value, List<@Nullable Object> target) {
    if (holdsElements(value)) {
      for (Iterator<?> elements = iterator(value); elements.hasNext(); ) {
        target.add(elements.next());
      }
    } else {
      target.add(value);
    }
  }

  static List<List<@Nullable Object>> zip(Iterator<?> left, Iterator<?> right) {
    List<List<@Nullable Object>> pairs = new ArrayList<>();
    while (left.hasNext() && right.hasNext()) {
      List<@Nullable Object> pair = new ArrayList<>(2);
      pair.add(left.next());
      pair.add(right.next());
      pairs.add(pair);
    }
    return pairs;
  }

  /** Each way to take one element from each member. The first position varies fastest. */
  static List<List<@Nullable Object>> product(Iterator<?> members) {
    List<List<@Nullable Object>> combinations = new ArrayList<>();
    if (members.hasNext()) {
      combinations.add(new ArrayList<>());
    }
    while (members.hasNext()) {
      combinations = extend(combinations, iterator(members.next()));
    }
    return combinations;
  }

  private static List<List<@Nullable Object>> extend(
      List<List<@Nullable Object>> prefixes, Iterator<?> choices) {
    List<List<@Nullable Object>> extended = new ArrayList<>();
    while (choices.hasNext()) {
      Object choice = choices.next();
      for (List<@Nullable Object> prefix : prefixes) {
        List<@Nullable Object> combination = new ArrayList<>(prefix);
        combination.add(choice);
        extended.add(combination);
      }
    }
    return extended;
  }

  private static boolean holdsElements(@Nullable Object value) {
    return value instanceof Iterable || (value != null && value.getClass().isArray());
  }
}
