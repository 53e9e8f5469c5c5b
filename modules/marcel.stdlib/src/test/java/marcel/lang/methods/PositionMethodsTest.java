package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import marcel.lang.IntRanges;
import marcel.util.primitives.collections.lists.IntArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class PositionMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void anIndexMustBeInBoundsUnlessItIsSafe(Receiver receiver) {
    Sequence sequence = receiver.of(7, 8);
    assertThat(sequence.call("getAt", 1)).isEqualTo(receiver.element(8));
    assertThat(sequence.call("getAtSafe", 0)).isEqualTo(receiver.element(7));
    for (int outside : new int[] {-1, 2}) {
      sequence.fails(IndexOutOfBoundsException.class, "getAt", outside);
      assertThat(sequence.call("getAtSafe", outside)).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void aSliceFollowsItsRange(Receiver receiver) {
    Sequence sequence = receiver.of(7, 8, 9);
    sequence.gives("[8, 9]", "getAt", IntRanges.of(1, 2));
    sequence.gives("[9, 8, 7]", "getAt", IntRanges.of(2, 0));
    sequence.gives("[]", "getAt", IntRanges.ofToExclusive(5, 5));
    sequence.fails(IndexOutOfBoundsException.class, "getAt", IntRanges.of(1, 3));
    sequence.fails(IndexOutOfBoundsException.class, "getAt", IntRanges.of(0, -1));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void aSafeSliceSkipsWhatIsOutOfBounds(Receiver receiver) {
    Sequence sequence = receiver.of(7, 8, 9);
    sequence.gives("[8, 9]", "getAtSafe", IntRanges.of(1, Integer.MAX_VALUE));
    sequence.gives("[8, 7]", "getAtSafe", IntRanges.of(1, -4));
    sequence.gives("[]", "getAtSafe", IntRanges.of(3, 5));
    receiver.of().gives("[]", "getAtSafe", IntRanges.of(-1, 1));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void ends(Receiver receiver) {
    Sequence sequence = receiver.of(7, 8, 9);
    Sequence empty = receiver.of();
    assertThat(List.of("getFirst", "getLast", "getFirstOrNull", "getLastOrNull", "getLastIndex"))
        .map(sequence::show)
        .containsExactly("7", "9", "7", "9", "2");
    empty.fails(NoSuchElementException.class, "getFirst");
    empty.fails(NoSuchElementException.class, "getLast");
    empty.fails(NoSuchElementException.class, "getLastIndex");
    assertThat(empty.call("getFirstOrNull")).isNull();
    assertThat(empty.call("getLastOrNull")).isNull();
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void findsPositionsByPredicate(Receiver receiver) {
    Sequence sequence = receiver.of(7, 8, 7, 8, 7);
    assertThat(sequence.call("indexOf", lambda(it -> it == 8))).isEqualTo(1);
    assertThat(sequence.call("lastIndexOf", lambda(it -> it == 8))).isEqualTo(3);
    assertThat(sequence.call("indexOf", lambda(_ -> false))).isEqualTo(-1);
    assertThat(sequence.call("lastIndexOf", lambda(_ -> false))).isEqualTo(-1);
  }

  @Test
  void arraysAndTextFindPositionsByValue() {
    assertThat(IntArrayPositionMethods.indexOf(new int[] {7, 8, 8}, 8)).isEqualTo(1);
    assertThat(CharSequencePositionMethods.lastIndexOf("abba", 'b')).isEqualTo(2);
    assertThat(CharSequencePositionMethods.lastIndexOf("abba", 'c')).isEqualTo(-1);
    assertThat(ObjectArrayPositionMethods.lastIndexOf(new String[] {"a", "a"}, "a")).isEqualTo(1);
  }

  @Test
  void aNullInPlaceOfThePredicateIsTheElementToFind() {
    List<String> list = Arrays.asList("a", null, null, "b");
    assertThat(ObjectListPositionMethods.indexOf(list, null)).isEqualTo(1);
    assertThat(ObjectListPositionMethods.lastIndexOf(list, null)).isEqualTo(2);
    assertThat(IntListPositionMethods.indexOf(IntArrayList.of(0), null)).isEqualTo(-1);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#positional")
  void reversedIsACopy(Receiver receiver) {
    receiver.of(7, 8, 9).gives("[9, 8, 7]", "reversed");
    assertThat(receiver.of(7, 8).after("reversed")).isEqualTo("[7, 8]");
  }

  @Test
  void reversedTextKeepsSurrogatePairs() {
    assertThat(CharSequencePositionMethods.reversed("a😀b")).isEqualTo("b😀a");
  }
}
