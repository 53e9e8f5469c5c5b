package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class OrderMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#free")
  void distinctKeepsFirstOccurrences(Receiver receiver) {
    receiver.of(9, 3, 9, 5, 3).gives("[9, 3, 5]", "distinct");
    receiver.of().gives("[]", "distinct");
  }

  @Test
  void distinctTakesNullAndNaN() {
    assertThat(ObjectArrayOrderMethods.distinct(new String[] {null, "a", null}))
        .hasToString("[null, a]");
    assertThat(DoubleArrayOrderMethods.distinct(new double[] {Double.NaN, Double.NaN}).toString())
        .isEqualTo("[NaN]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void sortsDescending(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5, 6);
    sequence.gives("[6, 5, 4, 3]", "sortedDescending");
    sequence.gives("[3, 5, 4, 6]", "sortedByDescending", lambda(it -> it % 2));
    assertThat(sequence.after("sortedDescending")).isEqualTo("[3, 4, 5, 6]");
    receiver.of().gives("[]", "sortedByDescending", lambda(it -> it));
  }

  @Test
  void equalElementsKeepTheirOrderWhenDescending() {
    List<BigDecimal> numbers = Stream.of("1.0", "2", "1.00").map(BigDecimal::new).toList();
    assertThat(ObjectIterableOrderMethods.sortedDescending(numbers)).hasToString("[2, 1.0, 1.00]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void sortsStablyByAComparator(Receiver receiver) {
    Comparator<Object> evenFirst = Comparator.comparingInt(it -> (int) Sequence.plain(it) % 2);
    receiver.of(3, 4, 5, 6).gives("[4, 6, 3, 5]", "sorted", evenFirst);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void extremesAreNullOnlyWhenEmpty(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5, 6);
    assertThat(sequence.show("minOrNull")).isEqualTo("3");
    assertThat(sequence.show("maxOrNull")).isEqualTo("6");
    assertThat(sequence.show("minOrNull", lambda(it -> it % 2))).isEqualTo("4");
    assertThat(sequence.show("maxOrNull", lambda(it -> it % 2))).isEqualTo("3");
    for (String name : List.of("minOrNull", "maxOrNull")) {
      assertThat(receiver.of().call(name)).isNull();
      assertThat(receiver.of().call(name, lambda(it -> it))).isNull();
    }
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void intersectsInTheReceiversOrder(Receiver receiver) {
    List<Object> other = Arrays.asList(receiver.element(4), null, receiver.element(6));
    assertThat(receiver.of(6, 5, 4).show("intersect", other)).isEqualTo("[6, 4]");
    assertThat(receiver.of(6, 5, 4).call("intersect", List.of())).isEqualTo(Set.of());
  }

  @Test
  void textIntersectsText() {
    assertThat(CharSequenceOrderMethods.intersect("hello", "world")).hasToString("[l, o]");
  }
}
