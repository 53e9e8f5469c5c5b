package marcel.fuzz.twin;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Ranges, lists and maps for the twins, on plain boxed collections. */
public final class Sequences {
  /** A {@code list<char>}, which prints as its text. */
  public static final class Characters extends ArrayList<Object> {
    @Override
    public String toString() {
      return stream().map(String::valueOf).collect(Collectors.joining());
    }
  }

  private Sequences() {}

  public static List<Object> range(
      long from, long to, boolean excludesFrom, boolean excludesTo, boolean isLong) {
    Budget.allow(Math.abs(to - from));
    List<Object> values = new ArrayList<>();
    for (long step = 0; step <= Math.abs(to - from); step++) {
      long value = from <= to ? from + step : from - step;
      if (!(excludesFrom && value == from) && !(excludesTo && value == to)) {
        values.add(isLong ? (Object) value : (Object) (int) value);
      }
    }
    return values;
  }

  /** Walks a live array, a text, a map's entries or a collection. */
  public static Iterable<Object> elements(Object source) {
    Iterator<?> iterator =
        (source instanceof Map<?, ?> map ? map.entrySet() : view(source)).iterator();
    return () ->
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return iterator.hasNext();
          }

          @Override
          public Object next() {
            Budget.tick();
            try {
              return iterator.next();
            } catch (ConcurrentModificationException e) {
              // Whether a collection notices such a change is left open.
              Budget.abandon();
              throw e;
            }
          }
        };
  }

  public static Object element(Object source, int index) {
    return view(source).get(index);
  }

  public static Object elementOrNull(Object source, int index) {
    return source != null && index >= 0 && index < view(source).size()
        ? element(source, index)
        : null;
  }

  @SuppressWarnings("unchecked") // The twins' lists hold any object.
  public static void storeIfInBounds(Object target, int index, Object value) {
    if (index < 0 || index >= view(target).size()) {
      return;
    }
    if (target instanceof List<?> list) {
      ((List<Object>) list).set(index, value);
    } else {
      Array.set(target, index, value);
    }
  }

  public static List<Object> copy(Object source) {
    List<Object> copy = emptyLike(source);
    copy.addAll(view(source));
    return copy;
  }

  public static List<Object> fill(List<Object> list, Object[] values) {
    list.addAll(Arrays.asList(values));
    return list;
  }

  public static Map<Object, Object> map(Object[] keysAndValues) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put(keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  public static List<Object> append(List<Object> list, Object value) {
    list.add(value);
    return list;
  }

  public static List<Object> concatenation(List<Object> left, List<Object> right) {
    Budget.allow(left.size() + right.size());
    return fill(copy(left), right.toArray());
  }

  public static List<Object> withElement(List<Object> list, Object element) {
    return concatenation(list, Collections.singletonList(element));
  }

  /** The size for a new array. */
  public static int size(int size) {
    Budget.allow(size);
    return size;
  }

  public static boolean isIn(Object value, Object container) {
    return switch (container) {
      case String text -> text.contains((String) value);
      case Map<?, ?> map -> map.containsKey(value);
      default -> view(container).contains(value);
    };
  }

  /** Numbers of any two types go by value. */
  public static boolean isNumberIn(Object value, Object container) {
    return view(container).stream().anyMatch(element -> isSameNumber(value, element));
  }

  public static boolean isSameNumber(Object left, Object right) {
    if (left == null || right == null) {
      return left == null && right == null;
    }
    Number first = left instanceof Character letter ? (Number) (int) letter : (Number) left;
    Number second = right instanceof Character letter ? (Number) (int) letter : (Number) right;
    if (first instanceof Double || second instanceof Double) {
      return isSameDouble(first.doubleValue(), second.doubleValue());
    }
    return (first instanceof Float || second instanceof Float)
        ? isSameDouble(first.floatValue(), second.floatValue())
        : first.longValue() == second.longValue();
  }

  /**
   * {@code contains} and {@code ==} disagree on NaN and -0.0, and {@code in} is said to be both.
   */
  private static boolean isSameDouble(double left, double right) {
    if ((left == right) != (Double.compare(left, right) == 0)) {
      Budget.abandon();
    }
    return left == right;
  }

  public static List<Object> difference(List<Object> left, List<Object> right) {
    List<Object> rest = copy(left);
    rest.removeAll(right);
    return rest;
  }

  public static List<Object> slice(List<Object> list, List<Object> indexes) {
    return mapInto(indexes, index -> list.get((int) index), emptyLike(list));
  }

  public static Object toArray(List<Object> values, Class<?> element) {
    Object array = Array.newInstance(element, values.size());
    for (int i = 0; i < values.size(); i++) {
      Array.set(array, i, values.get(i));
    }
    return array;
  }

  public static List<Object> mapInto(
      Object source, Function<Object, Object> mapping, List<Object> results) {
    elements(source).forEach(element -> results.add(mapping.apply(element)));
    return results;
  }

  public static int sumBy(Object source, Function<Object, Object> term) {
    return mapInto(source, term, new ArrayList<>()).stream().mapToInt(value -> (int) value).sum();
  }

  public static int count(Object source, Function<Object, Object> test) {
    return sumBy(source, element -> (boolean) test.apply(element) ? 1 : 0);
  }

  public static List<Object> mapToInt(Object source, Function<Object, Object> mapping) {
    return mapInto(source, mapping, new ArrayList<>());
  }

  public static List<Object> filter(Object source, Function<Object, Object> test) {
    List<Object> kept = new ArrayList<>();
    for (Object element : elements(source)) {
      if ((boolean) test.apply(element)) {
        kept.add(element);
      }
    }
    return kept;
  }

  public static List<Object> takeWhile(Object source, Function<Object, Object> test) {
    List<Object> kept = new ArrayList<>();
    var _ = all(source, element -> (boolean) test.apply(element) && kept.add(element));
    return kept;
  }

  public static List<Object> dropWhile(Object source, Function<Object, Object> test) {
    boolean[] drops = {true};
    return filter(
        source,
        element -> {
          drops[0] = drops[0] && (boolean) test.apply(element);
          return !drops[0];
        });
  }

  public static List<Object> unique(Object source, Function<Object, Object> key) {
    Set<Object> seen = new HashSet<>();
    return filter(source, element -> seen.add(key.apply(element)));
  }

  public static List<Object> sortedBy(Object source, Function<Object, Object> key) {
    return sorted(source, key, Comparator.naturalOrder());
  }

  public static List<Object> sortedByDescending(Object source, Function<Object, Object> key) {
    return sorted(source, key, Comparator.reverseOrder());
  }

  private static List<Object> sorted(
      Object source, Function<Object, Object> key, Comparator<Integer> order) {
    Map<Integer, List<Object>> groups = new TreeMap<>(order);
    for (Object element : elements(source)) {
      groups.computeIfAbsent((int) key.apply(element), _ -> new ArrayList<>()).add(element);
    }
    List<Object> sorted = new ArrayList<>();
    groups.values().forEach(sorted::addAll);
    return sorted;
  }

  public static int indexOf(Object source, Function<Object, Object> test) {
    int index = 0;
    for (Object element : elements(source)) {
      if ((boolean) test.apply(element)) {
        return index;
      }
      index++;
    }
    return -1;
  }

  public static String joinToString(Object source, Function<Object, Object> mapping) {
    return String.join(", ", mapToInt(source, mapping).stream().map(String::valueOf).toList());
  }

  public static boolean any(Object source, Function<Object, Object> test) {
    for (Object element : elements(source)) {
      if ((boolean) test.apply(element)) {
        return true;
      }
    }
    return false;
  }

  public static boolean all(Object source, Function<Object, Object> test) {
    return !any(source, element -> !(boolean) test.apply(element));
  }

  private static List<Object> emptyLike(Object source) {
    return source instanceof Characters || source instanceof char[]
        ? new Characters()
        : new ArrayList<>();
  }

  private static List<?> view(Object source) {
    return switch (source) {
      case List<?> list -> list;
      case String text -> view(text.toCharArray());
      case Map.Entry<?, ?> entry -> Arrays.asList(entry.getKey(), entry.getValue());
      default ->
          new AbstractList<Object>() {
            @Override
            public Object get(int index) {
              return Array.get(source, index);
            }

            @Override
            public int size() {
              return Array.getLength(source);
            }
          };
    };
  }
}
