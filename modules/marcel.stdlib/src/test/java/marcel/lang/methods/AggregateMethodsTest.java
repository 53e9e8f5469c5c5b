package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static marcel.lang.methods.Sequence.lambda2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.NoSuchElementException;
import marcel.lang.LongRanges;
import marcel.util.primitives.collections.lists.FloatArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class AggregateMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#free")
  void extremes(Receiver receiver) {
    Sequence sequence = receiver.of(4, 9, 3, 8, 5);
    assertThat(sequence.call("min")).isEqualTo(receiver.element(3));
    assertThat(sequence.call("max")).isEqualTo(receiver.element(9));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void theFirstElementWithTheExtremeKeyWins(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5, 6, 7);
    assertThat(sequence.show("min", lambda(it -> it % 2))).isEqualTo("4");
    assertThat(sequence.show("max", lambda(it -> it % 2 == 0 ? "z" : "a"))).isEqualTo("4");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void someAggregatesNeedAnElement(Receiver receiver) {
    Sequence empty = receiver.of();
    empty.fails(NoSuchElementException.class, "min");
    empty.fails(NoSuchElementException.class, "max");
    empty.fails(NoSuchElementException.class, "min", lambda(it -> it));
    empty.fails(NoSuchElementException.class, "max", lambda(it -> it));
    empty.fails(NoSuchElementException.class, "reduce", lambda2((left, _) -> left));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void sumsAndAverages(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4);
    assertThat(sequence.call("sumBy", lambda(it -> it * 2))).isEqualTo(14);
    assertThat(sequence.call("sumByLong", lambda(it -> (long) it << 32))).isEqualTo(7L << 32);
    assertThat(sequence.call("sumByDouble", lambda(it -> it / 4d))).isEqualTo(1.75);
    assertThat(sequence.call("average")).isEqualTo(3.5);
    assertThat(receiver.of().call("sumBy", lambda(it -> it))).isEqualTo(0);
    assertThat(receiver.of().call("average")).isEqualTo(0d);
  }

  @Test
  void sumOverflowsAsPlusDoesButAverageDoesNot() {
    int[] large = {Integer.MAX_VALUE, Integer.MAX_VALUE};
    assertThat(IntArrayAggregateMethods.sum(large)).isEqualTo(-2);
    assertThat(IntArrayAggregateMethods.average(large)).isEqualTo(Integer.MAX_VALUE);
    assertThat(LongRangeAggregateMethods.sum(LongRanges.of(1, 10))).isEqualTo(55);
    assertThat(FloatCollectionAggregateMethods.sum(new FloatArrayList())).isZero();
  }

  @Test
  void objectsMustBeNumbersOrComparable() {
    assertThatThrownBy(() -> ObjectCollectionAggregateMethods.average(List.of("a")))
        .isInstanceOf(ClassCastException.class);
    assertThatThrownBy(() -> ObjectCollectionAggregateMethods.min(List.of(new Object())))
        .isInstanceOf(ClassCastException.class);
  }

  @Test
  void floatingExtremesFollowTheNaturalOrder() {
    double[] values = {0d, Double.NaN, -0d};
    assertThat(DoubleArrayAggregateMethods.max(values)).isNaN();
    assertThat(String.valueOf(DoubleArrayAggregateMethods.min(values))).isEqualTo("-0.0");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void reduceAndFoldWorkFromTheLeft(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5);
    Sequence.Body digits = lambda2((number, digit) -> (int) number * 10 + (int) digit);
    Sequence.Body append = lambda2((text, digit) -> (String) text + digit);
    assertThat(sequence.call("reduce", digits)).isEqualTo(receiver.element(345));
    assertThat(sequence.call("fold", receiver.element(1), digits))
        .isEqualTo(receiver.element(1345));
    assertThat(sequence.call("fold", ">", append)).isEqualTo(">345");
    assertThat(sequence.call("reduce", ">", append)).isEqualTo(">345");
    assertThat(receiver.of().call("reduce", "seed", append)).isEqualTo("seed");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void joins(Receiver receiver) {
    Sequence sequence = receiver.of(65, 66);
    String first = receiver.element(65).toString();
    String second = receiver.element(66).toString();
    assertThat(sequence.call("join")).isEqualTo(first + second);
    assertThat(sequence.call("join", "-")).isEqualTo(first + "-" + second);
    assertThat(sequence.call("joinToString")).isEqualTo(first + ", " + second);
    assertThat(sequence.call("joinToString", "-")).isEqualTo(first + "-" + second);
    assertThat(sequence.call("joinToString", lambda(_ -> null))).isEqualTo("null, null");
    assertThat(sequence.call("joinToString", "|", lambda(it -> it + 1))).isEqualTo("66|67");
    assertThat(receiver.of().call("join", "-")).isEqualTo("");
  }
}
