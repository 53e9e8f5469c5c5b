package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import marcel.lang.IntRanges;
import marcel.util.primitives.collections.lists.IntList;
import org.junit.jupiter.api.Test;

/** Results that are built in an array are lists like any other. */
final class BulkCopiesTest {
  @Test
  void aFilterOutgrowsItsFirstArray() {
    assertThat(IntRangeSelectionMethods.filter(IntRanges.of(1, 300), n -> n % 3 == 0).toIntArray())
        .isEqualTo(IntStream.rangeClosed(1, 100).map(n -> n * 3).toArray());
  }

  @Test
  void aCopySharesNothingAndCanGrow() {
    int[] source = {1, 2};
    IntList whole = IntArraySelectionMethods.take(source, 2);
    whole.putAt(0, 9);
    IntList none = IntArraySelectionMethods.drop(source, 2);
    none.add(7);
    assertThat(source).containsExactly(1, 2);
    assertThat(none.toIntArray()).containsExactly(7);
  }

  @Test
  void mappingFollowsACollectionThatChangesItsSize() {
    Collection<Integer> growing = new ConcurrentLinkedQueue<>(List.of(1, 2, 3));
    IntList more =
        ObjectCollectionMappingMethods.mapToInt(growing, n -> n == 1 && growing.add(4) ? 0 : n);
    assertThat(more.toIntArray()).containsExactly(0, 2, 3, 4);

    Collection<Integer> shrinking = new ConcurrentLinkedQueue<>(List.of(1, 2, 3));
    IntList fewer =
        ObjectCollectionMappingMethods.mapToInt(shrinking, n -> shrinking.remove(3) ? 0 : n);
    assertThat(fewer.toIntArray()).containsExactly(0, 2);
  }

  @Test
  void keysOfEachUsualTypeSortStably() {
    List<String> words = new ArrayList<>(List.of("ccc", "b", "aaa", "d"));
    List<String> byLength = List.of("b", "d", "ccc", "aaa");
    assertThat(ObjectCollectionSelectionMethods.sortedBy(words, String::length))
        .isEqualTo(byLength);
    assertThat(ObjectCollectionSelectionMethods.sortedBy(words, w -> (long) w.length() << 40))
        .isEqualTo(byLength);
    assertThat(ObjectCollectionSelectionMethods.sortedBy(words, w -> w.length() / 8.0))
        .isEqualTo(byLength);
    assertThat(ObjectCollectionSelectionMethods.sortedBy(words, w -> "x".repeat(w.length())))
        .isEqualTo(byLength);
  }
}
