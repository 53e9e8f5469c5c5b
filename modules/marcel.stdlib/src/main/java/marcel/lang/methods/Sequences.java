package marcel.lang.methods;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import marcel.lang.runtime.ArrayConversions;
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
