package marcel.io.clargs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.LongArrayList;
import marcel.util.primitives.collections.sets.CharOpenHashSet;
import marcel.util.primitives.collections.sets.DoubleOpenHashSet;
import marcel.util.primitives.collections.sets.FloatOpenHashSet;
import marcel.util.primitives.collections.sets.IntOpenHashSet;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import org.jspecify.annotations.Nullable;

/**
 * A kind of collection that a field can be given.
 *
 * @param element the primitive type that it holds, or null if it holds any object
 */
record CollectionKind(Class<?> type, @Nullable Class<?> element, Supplier<Collection<?>> empty) {
  /** {@return the first kind that fits a field of this type, or null} */
  static @Nullable CollectionKind fitting(Class<?> fieldType) {
    List<CollectionKind> all =
        List.of(
            new CollectionKind(ArrayList.class, null, ArrayList::new),
            new CollectionKind(LinkedHashSet.class, null, LinkedHashSet::new),
            new CollectionKind(TreeSet.class, null, TreeSet::new),
            new CollectionKind(ArrayDeque.class, null, ArrayDeque::new),
            new CollectionKind(IntArrayList.class, int.class, IntArrayList::new),
            new CollectionKind(LongArrayList.class, long.class, LongArrayList::new),
            new CollectionKind(FloatArrayList.class, float.class, FloatArrayList::new),
            new CollectionKind(DoubleArrayList.class, double.class, DoubleArrayList::new),
            new CollectionKind(CharArrayList.class, char.class, CharArrayList::new),
            new CollectionKind(IntOpenHashSet.class, int.class, IntOpenHashSet::new),
            new CollectionKind(LongOpenHashSet.class, long.class, LongOpenHashSet::new),
            new CollectionKind(FloatOpenHashSet.class, float.class, FloatOpenHashSet::new),
            new CollectionKind(DoubleOpenHashSet.class, double.class, DoubleOpenHashSet::new),
            new CollectionKind(CharOpenHashSet.class, char.class, CharOpenHashSet::new));
    for (CollectionKind container : all) {
      if (Collection.class.isAssignableFrom(fieldType)
          && fieldType.isAssignableFrom(container.type)) {
        return container;
      }
    }
    return null;
  }

  @SuppressWarnings("unchecked") // A primitive collection checks each element itself.
  Collection<@Nullable Object> create() {
    return (Collection<@Nullable Object>) empty.get();
  }
}
