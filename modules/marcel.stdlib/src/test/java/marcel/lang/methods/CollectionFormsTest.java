package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import marcel.lang.IntRanges;
import marcel.lang.LongRanges;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.IntList;
import marcel.util.primitives.collections.lists.LongArrayList;
import org.junit.jupiter.api.Test;

final class CollectionFormsTest {
  @Test
  void arraysAndRangesStreamInOrder() {
    assertThat(IntArrayCollectionForms.stream(new int[] {2, 1}).toList()).hasToString("[2, 1]");
    assertThat(BooleanArrayCollectionForms.stream(new boolean[] {true}).toList())
        .hasToString("[true]");
    assertThat(ObjectArrayCollectionForms.stream(new String[] {"a", null}).toList())
        .hasToString("[a, null]");
    assertThat(
            LongRangeCollectionForms.stream(LongRanges.of(Long.MAX_VALUE, 0))
                .skip(1)
                .findFirst()
                .orElseThrow())
        .isEqualTo(Long.MAX_VALUE - 1);
  }

  @Test
  void arraysHaveForEach() {
    List<Object> seen = new ArrayList<>();
    CharArrayCollectionForms.forEach(new char[] {'a'}, seen::add);
    ByteArrayCollectionForms.forEach(new byte[] {1}, seen::add);
    ObjectArrayCollectionForms.forEach(new Object[] {null}, seen::add);
    assertThat(seen).hasToString("[a, 1, null]");
  }

  @Test
  void aNumberOfAnotherTypeIsFoundByValue() {
    for (Number two : List.<Number>of(2L, 2.0, new BigDecimal("2.00"))) {
      assertThat(IntArrayCollectionForms.contains(new int[] {2}, two)).isTrue();
      assertThat(ByteArrayCollectionForms.contains(new byte[] {2}, two)).isTrue();
      assertThat(IntRangeCollectionForms.contains(IntRanges.of(3, 0), two)).isTrue();
    }
    for (Number other : Arrays.<Number>asList(null, 2.5, Double.NaN, (1L << 32) + 2)) {
      assertThat(IntArrayCollectionForms.contains(new int[] {0, 2}, other)).isFalse();
      assertThat(IntRangeCollectionForms.contains(IntRanges.of(3, 0), other)).isFalse();
    }
    assertThat(BooleanArraySearchMethods.contains(new boolean[] {true}, false)).isFalse();
  }

  @Test
  void anArrayPlusACollectionIsANewList() {
    int[] ints = {1};
    IntList sum = IntArrayCollectionForms.plus(ints, IntArrayList.of(2));
    sum.putAt(0, 9);
    assertThat(sum.toString()).isEqualTo("[9, 2]");
    assertThat(ints[0]).isEqualTo(1);
    assertThat(IntArrayCollectionForms.plus(ints, List.of("a"))).hasToString("[1, a]");
    assertThat(ObjectArrayCollectionForms.plus(new String[] {"a"}, Set.of(1)))
        .hasToString("[a, 1]");
  }

  @Test
  void plusAnElementLeavesTheReceiverAlone() {
    assertThat(ObjectListElementOperators.plus(List.of("a"), (String) null))
        .hasToString("[a, null]");
    assertThat(ObjectSetElementOperators.plus(Set.of("a"), "a")).hasToString("[a]");
    assertThat(ObjectQueueElementOperators.plus(new ArrayDeque<>(List.of(1)), 2))
        .hasToString("[1, 2]");
    IntList ints = IntArrayList.of(1);
    assertThat(IntListElementOperators.plus(ints, 2).toString()).isEqualTo("[1, 2]");
    assertThat(ints.toString()).isEqualTo("[1]");
    assertThat(FloatListElementOperators.plus(new FloatArrayList(), 0.1).toString())
        .isEqualTo("[0.1]");
  }

  @Test
  void plusARangeAddsItsElements() {
    assertThat(IntListElementOperators.plus(IntArrayList.of(1), IntRanges.of(3, 2)).toString())
        .isEqualTo("[1, 3, 2]");
    assertThat(LongListElementOperators.plus(LongArrayList.of(1), IntRanges.of(3, 2)).toString())
        .isEqualTo("[1, 3, 2]");
    assertThat(ObjectListElementOperators.plus((List<?>) List.of("a"), LongRanges.of(3, 2)))
        .hasToString("[a, 3, 2]");
  }
}
