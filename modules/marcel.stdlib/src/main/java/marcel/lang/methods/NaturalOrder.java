package marcel.lang.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Orders values whose static type does not say that they are {@link Comparable}. */
final class NaturalOrder {
  private NaturalOrder() {}

  @SuppressWarnings("unchecked") // A value of the wrong type fails in compareTo, as in Java.
  static Comparable<Object> comparable(@Nullable Object value) {
    return (Comparable<Object>) nonNull(value);
  }

  static int compare(@Nullable Object left, @Nullable Object right) {
    return comparable(left).compareTo(nonNull(right));
  }

  /** The positions of the keys, in ascending order of key. Equal keys keep their order. */
  static int[] sortedIndexes(List<@Nullable Object> keys) {
    PlacedKey[] placed = new PlacedKey[keys.size()];
    for (int index = 0; index < placed.length; index++) {
      placed[index] = new PlacedKey(keys.get(index), index);
    }
    Arrays.sort(placed);
    int[] indexes = new int[placed.length];
    for (int rank = 0; rank < placed.length; rank++) {
      indexes[rank] = placed[rank].index;
    }
    return indexes;
  }

  private static Object nonNull(@Nullable Object value) {
    return Objects.requireNonNull(value, "null has no place in the natural order");
  }

  private static final class PlacedKey implements Comparable<PlacedKey> {
    private final @Nullable Object key;
    private final int index;

    PlacedKey(@Nullable Object key, int index) {
      this.key = key;
      this.index = index;
    }

    @Override
    public int compareTo(PlacedKey other) {
      return compare(key, other.key);
    }
  }
}
