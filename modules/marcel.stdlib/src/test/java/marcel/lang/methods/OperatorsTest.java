package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.Set;
import marcel.lang.IntRanges;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.sets.IntOpenHashSet;
import marcel.util.primitives.collections.sets.IntSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class OperatorsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#lists")
  void leftShiftAddsAndReturnsTheReceiver(Receiver receiver) {
    Sequence sequence = receiver.of(1);
    assertThat(sequence.call("leftShift", receiver.element(2))).isSameAs(sequence.value());
    assertThat(Sequence.plain(sequence.value())).isEqualTo(List.of(1, 2));
  }

  @Test
  void onlyAPrimitiveCollectionSplicesWhatItIsGiven() {
    assertThat(Receiver.OBJECT_QUEUE.of(1).after("leftShift", List.of(2))).isEqualTo("[1, [2]]");
    Sequence ints = Receiver.INT_LIST.of(1);
    assertThat(ints.after("leftShift", new int[] {2})).isEqualTo("[1, 2]");
    assertThat(ints.after("leftShift", ints.value())).isEqualTo("[1, 2, 1, 2]");
    assertThat(Receiver.CHAR_LIST.of('a').call("leftShift", "bc")).hasToString("abc");
  }

  @Test
  void leftShiftConvertsOtherNumbersAllOrNothing() {
    Sequence floats = Receiver.FLOAT_LIST.of();
    floats.call("leftShift", 1.5);
    floats.call("leftShift", IntRanges.of(2, 3));
    floats.fails(ClassCastException.class, "leftShift", List.of(4, "five"));
    assertThat(floats.value()).hasToString("[1.5, 2.0, 3.0]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#lists")
  void replaceRemovesOneAndAddsAtTheEnd(Receiver receiver) {
    Sequence sequence = receiver.of(1, 0, 1);
    Object one = receiver.element(1);
    assertThat(sequence.after("replace", one, receiver.element(5))).isEqualTo("[0, 1, 5]");
    sequence.fails(NoSuchElementException.class, "replace", receiver.element(2), one);
  }

  @Test
  void replaceReturnsWhatAddDoes() {
    assertThat(IntCollectionOperators.replace(IntOpenHashSet.of(1, 2), 1, 2)).isFalse();
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#lists")
  void plusAndMinusGiveNewLists(Receiver receiver) {
    Sequence sequence = receiver.of(1, 2, 1);
    Object array = Receiver.valueOf(receiver.name().replace("LIST", "ARRAY")).of(1, 3).value();
    for (Object other : List.of(receiver.of(1, 3).value(), array)) {
      sequence.gives("[1, 2, 1, 1, 3]", "plus", other);
      sequence.gives("[2]", "minus", other);
    }
  }

  @Test
  void setsAndQueuesKeepTheirKind() {
    assertThat(ObjectSetOperators.plus(Set.of(3), List.of(1, 3))).containsExactly(3, 1);
    assertThat(ObjectSetOperators.minus(Set.of(3, 1), new Object[] {3, null})).containsExactly(1);
    Queue<Integer> queue = new ArrayDeque<>(List.of(1, 2, 1));
    assertThat(ObjectQueueOperators.plus(queue, new Object[1])).containsExactly(1, 2, 1, null);
    assertThat(ObjectQueueOperators.minus(queue, List.of(1))).containsExactly(2);
    IntSet set = IntOpenHashSet.of(1, 2);
    assertThat(IntSetOperators.plus(set, new int[] {2, 3}).size()).isEqualTo(3);
    assertThat(IntSetOperators.minus(set, IntArrayList.of(2)).toIntArray()).containsExactly(1);
    assertThat(set.size()).isEqualTo(2);
  }

  @Test
  void arraysConcatenate() {
    String[] words = {"a"};
    assertThat(IntArrayOperators.plus(new int[] {1}, new int[] {2, 3})).containsExactly(1, 2, 3);
    assertThat(BooleanArrayOperators.plus(new boolean[] {true}, new boolean[1]))
        .containsExactly(true, false);
    assertThat(ObjectArrayOperators.plus(words, words)).isInstanceOf(String[].class);
    assertThat(ObjectArrayOperators.plus(words, new Integer[] {1})).containsExactly("a", 1);
  }

  @Test
  void arraysOfTheOtherPrimitivesHaveSafeIndexing() {
    byte[] bytes = new byte[1];
    ByteArrayOperators.putAtSafe(bytes, 0, (byte) 7);
    ByteArrayOperators.putAtSafe(bytes, 1, (byte) 8);
    assertThat(ByteArrayOperators.getAtSafe(bytes, 0)).isEqualTo((byte) 7);
    assertThat(ByteArrayOperators.getAtSafe(bytes, -1)).isNull();
    assertThat(ShortArrayOperators.size(new short[2])).isEqualTo(2);
    assertThat(BooleanArrayOperators.isEmpty(new boolean[0])).isTrue();
  }

  @Test
  void viewsAreLiveCopiesAreNotAndBothAreReadOnly() {
    String[] array = {"a"};
    List<String> list = Arrays.asList(array);
    Set<String> set = new HashSet<>(list);
    List<Collection<String>> readOnly =
        List.of(
            ObjectArrayOperators.asUnmodifiable(array),
            ObjectListOperators.asUnmodifiable(list),
            ObjectSetOperators.asUnmodifiable(set),
            ObjectArrayOperators.toImmutable(array),
            ObjectListOperators.toImmutable(list),
            ObjectSetOperators.toImmutable(set));
    array[0] = "b";
    set.clear();
    assertThat(readOnly).hasToString("[[b], [b], [], [a], [a], [a]]");
    for (Collection<String> collection : readOnly) {
      assertThatThrownBy(collection::clear).isInstanceOf(UnsupportedOperationException.class);
    }
  }
}
