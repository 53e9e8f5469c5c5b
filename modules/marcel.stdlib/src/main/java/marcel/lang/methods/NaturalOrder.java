package marcel.lang.methods;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Orders values whose static type does not say that they are {@link Comparable}. */
final class NaturalOrder {
  // The sign that a comparison has when its left side is the one sought.
  static final int LEAST = -1;
  static final int GREATEST = 1;

  private NaturalOrder() {}

  @SuppressWarnings("unchecked") // A value of the wrong type fails in compareTo, as in Java.
  static Comparable<Object> comparable(@Nullable Object value) {
    return (Comparable<Object>) nonNull(value);
  }

  static int compare(@Nullable Object left, @Nullable Object right) {
    // Every sort shares the call below, so the JIT cannot inline it. The usual keys go round it.
    if (left instanceof Integer a && right instanceof Integer b) {
      return a.compareTo(b);
    } else if (left instanceof String a && right instanceof String b) {
      return a.compareTo(b);
    } else if (left instanceof Long a && right instanceof Long b) {
      return a.compareTo(b);
    } else if (left instanceof Double a && right instanceof Double b) {
      return a.compareTo(b);
    }
    return comparable(left).compareTo(nonNull(right));
  }

  /** The positions of the keys, in ascending order of key. Equal keys keep their order. */
  static int[] sortedIndexes(List<@Nullable Object> keys) {
    return indexes(keys, new ByKey());
  }

  /** The same, in descending order of key. Equal keys still keep their order. */
  static int[] descendingIndexes(List<@Nullable Object> keys) {
    return indexes(keys, new ByKey().reversed());
  }

  private static int[] indexes(List<@Nullable Object> keys, Comparator<PlacedKey> order) {
    PlacedKey[] placed = new PlacedKey[keys.size()];
    for (int index = 0; index < placed.length; index++) {
      placed[index] = new PlacedKey(keys.get(index), index);
    }
    Arrays.sort(placed, order);
    int[] indexes = new int[placed.length];
    for (int rank = 0; rank < placed.length; rank++) {
      indexes[rank] = placed[rank].index;
    }
    return indexes;
  }

  private static Object nonNull(@Nullable Object value) {
    return Objects.requireNonNull(value, "null has no place in the natural order");
  }

  private static final class PlacedKey {
    private final @Nullable Object key;
    private final int index;

    PlacedKey(@Nullable Object key, int index) {
      this.key = key;
      this.index = index;
    }
  }

  private static final class ByKey implements Comparator<PlacedKey> {
    @Override
    public int compare(PlacedKey one, PlacedKey other) {
      return NaturalOrder.compare(one.key, other.key);
    }
  }
}
