package marcel.lang.methods;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import marcel.lang.IntRanges;
import marcel.lang.LongRanges;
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
import marcel.util.primitives.collections.sets.CharSet;
import marcel.util.primitives.collections.sets.DoubleSet;
import marcel.util.primitives.collections.sets.FloatSet;
import marcel.util.primitives.collections.sets.IntSet;
import marcel.util.primitives.collections.sets.LongSet;

/**
 * Each kind of receiver that the sequence methods have. Tests state a rule once, in small whole
 * numbers, and run it on all of them.
 */
enum Receiver {
  @SuppressWarnings("JdkObsolete") // A list without random access takes paths of its own.
  OBJECT_LIST(Object.class, List.class, Set.class, LinkedList::new),
  INT_LIST(int.class, IntList.class, IntSet.class, IntArrayList::new),
  LONG_LIST(long.class, LongList.class, LongSet.class, LongArrayList::new),
  FLOAT_LIST(float.class, FloatList.class, FloatSet.class, FloatArrayList::new),
  DOUBLE_LIST(double.class, DoubleList.class, DoubleSet.class, DoubleArrayList::new),
  CHAR_LIST(char.class, CharList.class, CharSet.class, CharArrayList::new),
  OBJECT_QUEUE(Object.class, List.class, Set.class, ArrayDeque::new),
  OBJECT_ITERABLE(Object.class, List.class, Set.class, Receiver::onlyIterable),
  OBJECT_ARRAY(OBJECT_LIST),
  INT_ARRAY(INT_LIST),
  LONG_ARRAY(LONG_LIST),
  FLOAT_ARRAY(FLOAT_LIST),
  DOUBLE_ARRAY(DOUBLE_LIST),
  CHAR_ARRAY(CHAR_LIST),
  INT_RANGE(int.class, IntList.class, IntSet.class, Receiver::intRange),
  LONG_RANGE(long.class, LongList.class, LongSet.class, Receiver::longRange),
  TEXT(char.class, String.class, CharSet.class, chars -> new CharArrayList(chars).toString());

  final Class<?> elementType;
  final Class<?> listType;
  final Class<?> setType;

  @SuppressWarnings("ImmutableEnumChecker") // The factories hold no state.
  private final Function<List<Object>, Object> factory;

  Receiver(
      Class<?> elementType,
      Class<?> listType,
      Class<?> setType,
      Function<List<Object>, Object> factory) {
    this.elementType = elementType;
    this.listType = listType;
    this.setType = setType;
    this.factory = factory;
  }

  Receiver(Receiver list) {
    this(list.elementType, list.listType, list.setType, all -> array(list.elementType, all));
  }

  static Stream<Receiver> all() {
    return Stream.of(values());
  }

  /** Those that can hold any elements in any order: all but the ranges. */
  static Stream<Receiver> free() {
    return all().filter(receiver -> !receiver.name().endsWith("RANGE"));
  }

  static Stream<Receiver> positional() {
    return free().filter(receiver -> receiver != OBJECT_QUEUE && receiver != OBJECT_ITERABLE);
  }

  static Stream<Receiver> writable() {
    return positional().filter(receiver -> receiver != TEXT);
  }

  static Stream<Receiver> lists() {
    return all().filter(receiver -> receiver.name().endsWith("LIST"));
  }

  static Stream<Receiver> primitive() {
    return all().filter(receiver -> receiver.elementType.isPrimitive());
  }

  static Stream<Receiver> notOfCharacters() {
    return all().filter(receiver -> receiver.elementType != char.class);
  }

  Sequence of(int... elements) {
    List<Object> boxed = new ArrayList<>();
    Arrays.stream(elements).forEach(element -> boxed.add(element(element)));
    return new Sequence(this, factory.apply(boxed));
  }

  Object element(int value) {
    return Sequence.convert(value, elementType);
  }

  /** The {@code X} of {@code findX}. */
  String prefix() {
    String name = elementType.getName();
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static Object array(Class<?> elementType, List<Object> elements) {
    Object array = Array.newInstance(elementType, elements.size());
    for (int index = 0; index < elements.size(); index++) {
      Array.set(array, index, elements.get(index));
    }
    return array;
  }

  @SuppressWarnings("UnnecessaryMethodReference") // It hides that the elements are a collection.
  private static Iterable<Object> onlyIterable(List<Object> elements) {
    return elements::iterator;
  }

  private static Object intRange(List<Object> elements) {
    return elements.isEmpty()
        ? IntRanges.ofExclusive(0, 0)
        : IntRanges.of((int) elements.getFirst(), (int) elements.getLast());
  }

  private static Object longRange(List<Object> elements) {
    return elements.isEmpty()
        ? LongRanges.ofExclusive(0, 0)
        : LongRanges.of((long) elements.getFirst(), (long) elements.getLast());
  }
}
