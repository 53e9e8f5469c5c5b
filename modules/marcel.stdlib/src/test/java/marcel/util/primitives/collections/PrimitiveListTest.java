package marcel.util.primitives.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.CharList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.IntList;
import marcel.util.primitives.collections.lists.LongArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What the lists add to the {@code java.util} contract. */
final class PrimitiveListTest {
  private final IntList list = IntArrayList.of(7, 0, 2, 7, 5);

  @Test
  void constructorsCopy() {
    int[] array = {1, 2};
    IntList fromArray = new IntArrayList(array);
    IntList fromList = new IntArrayList(fromArray);
    array[0] = 8;
    fromArray.putAt(1, 9);
    assertThat(fromArray.toIntArray()).containsExactly(1, 9);
    assertThat(fromList.toIntArray()).containsExactly(1, 2);
    assertThat(new IntArrayList(list.iterator()).toIntArray()).containsExactly(7, 0, 2, 7, 5);
    assertThat(new IntArrayList(3).toIntArray()).isEmpty();
    assertThatThrownBy(() -> new IntArrayList(-1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void constructorsConvertNumbersAndNothingElse() {
    assertThat(new LongArrayList(List.of(1, 2.9)).toLongArray()).containsExactly(1, 2);
    assertThat(new LongArrayList(List.of(3).iterator()).toLongArray()).containsExactly(3);
    assertThatThrownBy(() -> new IntArrayList(List.of('a'))).isInstanceOf(ClassCastException.class);
  }

  @Test
  void wrapSharesTheArrayUntilTheListGrows() {
    int[] array = {1, 2};
    IntList wrapped = IntArrayList.wrap(array);
    wrapped.putAt(0, 8);
    wrapped.add(3);
    wrapped.putAt(1, 9);
    assertThat(array).containsExactly(8, 2);
  }

  @Test
  void removesByIndexAndByValue() {
    Object seven = 7;
    assertThat(list.remove(/* index */ 1)).isZero();
    assertThat(list.remove(seven)).isTrue();
    assertThat(list.removeInt(5)).isTrue();
    assertThat(list.removeInt(5)).isFalse();
    assertThat(list.removeAt(0)).isEqualTo(2);
    assertThat(list.toIntArray()).containsExactly(7);
  }

  @Test
  void anIndexErrorNamesTheSizeAndNotTheCapacity() {
    list.add(1);
    assertThatThrownBy(() -> list.getAt(-1)).hasMessage("Index -1 out of bounds for length 6");
  }

  @Test
  void sizeCutsOrPads() {
    list.size(2);
    list.size(4);
    assertThat(list.toIntArray()).containsExactly(7, 0, 0, 0);
    assertThatThrownBy(() -> list.size(-1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void typedBulkMethods() {
    assertThat(list.containsAll(IntArrayList.of(5, 7))).isTrue();
    assertThat(list.containsAll(IntArrayList.of(5, 6))).isFalse();
    assertThat(list.retainAll(IntArrayList.of(7, 5, 2))).isTrue();
    assertThat(list.removeIf((int element) -> element == 2)).isTrue();
    list.replaceAll((int element) -> element * 3);
    List<Integer> visited = new ArrayList<>();
    list.forEach((int element) -> visited.add(element));
    assertThat(visited).containsExactly(21, 21, 15);
    assertThat(list.intStream().sum()).isEqualTo(57);
  }

  @Test
  void bulkMethodsTakeAViewOfTheListItself() {
    list.addAll(list.subList(1, 3));
    list.removeAll(list.subList(0, 2));
    assertThat(list.toIntArray()).containsExactly(2, 5, 2);
  }

  @Test
  void aFailureHalfwayLeavesTheListWhole() {
    assertThatThrownBy(() -> list.removeIf((int element) -> 7 / element == 1))
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(() -> list.addAll(Arrays.asList(1, null)))
        .isInstanceOf(NullPointerException.class);
    assertThat(list.toIntArray()).containsExactly(7, 0, 2, 7, 5);
  }

  @Test
  void sortsWholeAndInPart() {
    list.subList(0, 3).sort();
    assertThat(list.toIntArray()).containsExactly(0, 2, 7, 7, 5);
    list.sort(Collections.reverseOrder());
    assertThat(list.toIntArray()).containsExactly(7, 7, 5, 2, 0);
    Collections.sort(list);
    assertThat(list.toIntArray()).containsExactly(0, 2, 5, 7, 7);
  }

  @Test
  void aSubListWritesThroughItsParentsAndFailsAfterOtherChanges() {
    IntList outer = list.subList(1, 4);
    IntList inner = outer.subList(1, 2);
    inner.add(9);
    inner.removeAt(0);
    inner.size(2);
    assertThat(outer.toIntArray()).containsExactly(0, 9, 0, 7);
    assertThat(list.toIntArray()).containsExactly(7, 0, 9, 0, 7, 5);
    list.add(1);
    assertThatThrownBy(() -> inner.getAt(0)).isInstanceOf(ConcurrentModificationException.class);
  }

  @Test
  void comparesLexicographically() {
    assertThat(list.compareTo(List.of(7, 0, 2, 7, 5))).isZero();
    assertThat(list.compareTo(IntArrayList.of(7, 1))).isNegative();
    assertThat(list.compareTo(List.of(7, 0))).isPositive();
  }

  @Test
  void floatingElementsCompareAsTheirBoxesDo() {
    DoubleArrayList doubles = DoubleArrayList.of(0d, Double.NaN, -0d);
    assertThat(doubles.indexOf(Double.NaN)).isEqualTo(1);
    assertThat(doubles.lastIndexOf(0d)).isZero();
    doubles.removeAll(DoubleArrayList.of(Double.NaN, 0d));
    assertThat(doubles.toString()).isEqualTo("[-0.0]");
  }

  @Test
  void aViewIsLiveAndACopyIsNot() {
    IntList view = list.asUnmodifiable();
    IntList copy = list.toImmutable();
    list.size(1);
    assertThat(view.toIntArray()).containsExactly(7);
    assertThat(copy.toIntArray()).containsExactly(7, 0, 2, 7, 5);
  }

  @Test
  void aReadOnlyListRefusesEvenWritesThatChangeNothing() {
    IntList empty = new IntArrayList().toImmutable();
    List<ThrowingCallable> writes =
        List.of(
            empty::clear,
            () -> empty.sort(),
            () -> empty.size(0),
            () -> empty.add(1),
            () -> empty.removeInt(1),
            () -> empty.addAll(new IntArrayList()),
            () -> empty.retainAll(list),
            () -> empty.replaceAll((int element) -> element),
            () -> empty.subList(0, 0).add(1));
    assertThat(writes)
        .allSatisfy(
            write -> assertThatThrownBy(write).isInstanceOf(UnsupportedOperationException.class));
  }

  @Test
  void aListOfCharactersIsTextButEqualsOnlyLists() {
    CharList chars = new CharArrayList("ab");
    chars.addAll("c");
    chars.addAll(new CharArrayList("d"));
    Object text = "abcd";
    assertThat(chars.toString()).isEqualTo(text);
    assertThat(chars.equals(text)).isFalse();
    assertThat(chars.subList(1, 3).asUnmodifiable().toString()).isEqualTo("bc");
    assertThat(chars.subSequence(2, 4).toString()).isEqualTo("cd");
    assertThat("abcd".contentEquals(chars)).isTrue();
  }
}
