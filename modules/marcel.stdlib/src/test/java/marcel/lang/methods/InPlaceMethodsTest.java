package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class InPlaceMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#writable")
  void writesByPosition(Receiver receiver) {
    Sequence sequence = receiver.of(1, 2, 3);
    assertThat(sequence.after("putAt", 1, receiver.element(7))).isEqualTo("[1, 7, 3]");
    assertThat(sequence.after("setFirst", receiver.element(8))).isEqualTo("[8, 7, 3]");
    assertThat(sequence.after("setLast", receiver.element(9))).isEqualTo("[8, 7, 9]");
    assertThat(sequence.after("putAtSafe", 0, receiver.element(1))).isEqualTo("[1, 7, 9]");
    assertThat(sequence.after("swap", 2, 0)).isEqualTo("[9, 7, 1]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#writable")
  void aWriteOutOfBoundsChangesNothing(Receiver receiver) {
    Sequence sequence = receiver.of(1, 2);
    Object element = receiver.element(7);
    for (int outside : new int[] {-1, 2}) {
      sequence.fails(IndexOutOfBoundsException.class, "putAt", outside, element);
      sequence.fails(IndexOutOfBoundsException.class, "swap", 0, outside);
      assertThat(sequence.after("putAtSafe", outside, element)).isEqualTo("[1, 2]");
    }
    receiver.of().fails(NoSuchElementException.class, "setFirst", element);
    receiver.of().fails(NoSuchElementException.class, "setLast", element);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#writable")
  void reorders(Receiver receiver) {
    Sequence sequence = receiver.of(4, 1, 2, 3);
    assertThat(sequence.after("reverse")).isEqualTo("[3, 2, 1, 4]");
    assertThat(sequence.after("sortReverse")).isEqualTo("[4, 3, 2, 1]");
    assertThat(sequence.after("sortBy", lambda(it -> it % 2))).isEqualTo("[4, 2, 3, 1]");
  }

  @Test
  void sortsObjectsAndArrays() {
    assertThat(Receiver.OBJECT_LIST.of(2, 3, 1).after("sort")).isEqualTo("[1, 2, 3]");
    assertThat(Receiver.OBJECT_ARRAY.of(2, 3, 1).after("sort")).isEqualTo("[1, 2, 3]");
    assertThat(Receiver.FLOAT_ARRAY.of(2, 3, 1).after("sort")).isEqualTo("[1, 2, 3]");
  }

  @Test
  void sortReverseIsStable() {
    BigDecimal[] amounts = {new BigDecimal("1.0"), new BigDecimal("1.00"), BigDecimal.TEN};
    ObjectArrayInPlaceMethods.sortReverse(amounts);
    assertThat(Arrays.toString(amounts)).isEqualTo("[10, 1.0, 1.00]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#writable")
  void shufflesAsCollectionsDoes(Receiver receiver) {
    List<Integer> expected = Arrays.asList(1, 2, 3, 4, 5, 6);
    Collections.shuffle(expected, new Random(3));
    Sequence sequence = receiver.of(1, 2, 3, 4, 5, 6);
    assertThat(sequence.after("shuffle", new Random(3))).isEqualTo(expected.toString());
    sequence.call("shuffle");
    sequence.gives("[1, 2, 3, 4, 5, 6]", "sorted");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#lists")
  void sortedAddInsertsBeforeTheFirstThatIsNotLess(Receiver receiver) {
    Sequence sequence = receiver.of(2, 8, 3);
    assertThat(sequence.after("sortedAdd", receiver.element(5))).isEqualTo("[2, 5, 8, 3]");
    assertThat(sequence.after("sortedAdd", receiver.element(9))).isEqualTo("[2, 5, 8, 3, 9]");
    assertThat(receiver.of().after("sortedAdd", receiver.element(1))).isEqualTo("[1]");
  }

  @Test
  void removeAtReturnsTheElement() {
    Sequence sequence = Receiver.OBJECT_LIST.of(5, 0);
    assertThat(sequence.call("removeAt", 0)).isEqualTo(5);
    assertThat(sequence.value()).isEqualTo(List.of(0));
  }

  @Test
  void aNumberOfAnotherTypeIsConverted() {
    Sequence floats = Receiver.FLOAT_LIST.of(0, 0, 0, 0, 0);
    floats.call("setFirst", 0.5);
    floats.call("putAt", 1, 1.5);
    floats.call("putAtSafe", 2, 2L);
    floats.call("set", 3, 3);
    floats.call("setLast", 4.5);
    floats.call("add", 5.5);
    floats.call("add", 0, -1);
    floats.call("sortedAdd", 2.5);
    floats.call("replace", 1.5, 6);
    assertThat(floats.value()).hasToString("[-1.0, 0.5, 2.0, 2.5, 3.0, 4.5, 5.5, 6.0]");
  }
}
