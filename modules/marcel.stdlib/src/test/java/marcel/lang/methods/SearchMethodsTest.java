package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static marcel.lang.methods.Sequence.lambda2;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class SearchMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void eachVisitsInOrder(Receiver receiver) {
    List<Object> seen = new ArrayList<>();
    receiver.of(6, 5).call("each", lambda(seen::add));
    receiver.of(6, 5).call("eachWithIndex", lambda2((it, index) -> seen.add(index + ":" + it)));
    assertThat(seen).containsExactly(6, 5, "0:6", "1:5");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void quantifiersStopEarly(Receiver receiver) {
    Sequence sequence = receiver.of(2, 1, 0);
    assertThat(sequence.call("any", lambda(it -> 2 / it == 2))).isEqualTo(true);
    assertThat(sequence.call("all", lambda(it -> 2 / it == 1))).isEqualTo(false);
    assertThat(sequence.call("none", lambda(it -> 2 / it == 2))).isEqualTo(false);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void quantifiersOfNothing(Receiver receiver) {
    assertThat(receiver.of().call("any", lambda(_ -> true))).isEqualTo(false);
    assertThat(receiver.of().call("all", lambda(_ -> false))).isEqualTo(true);
    assertThat(receiver.of().call("none", lambda(_ -> true))).isEqualTo(true);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void findGivesTheFirstOrLastMatchOrNull(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5, 6, 7);
    assertThat(sequence.call("find", lambda(it -> it % 2 == 0))).isEqualTo(receiver.element(4));
    assertThat(sequence.call("findLast", lambda(it -> it % 2 == 0))).isEqualTo(receiver.element(6));
    assertThat(sequence.call("find", lambda(_ -> false))).isNull();
    assertThat(sequence.call("findLast", lambda(_ -> false))).isNull();
    assertThat(sequence.call("count", lambda(it -> it > 4))).isEqualTo(3);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#primitive")
  void theTypedFindsNeedAMatch(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5);
    assertThat(sequence.show("find" + receiver.prefix(), lambda(it -> it > 3))).isEqualTo("4");
    assertThat(sequence.show("findLast" + receiver.prefix(), lambda(it -> it < 5))).isEqualTo("4");
    sequence.fails(NoSuchElementException.class, "find" + receiver.prefix(), lambda(_ -> false));
    sequence.fails(
        NoSuchElementException.class, "findLast" + receiver.prefix(), lambda(_ -> false));
    assertThat(sequence.call("count", receiver.element(4))).isEqualTo(1);
  }

  @Test
  void arraysAndTextHaveWhatCollectionsHaveAsMembers() {
    assertThat(IntArraySearchMethods.size(new int[3])).isEqualTo(3);
    assertThat(CharSequenceSearchMethods.isEmpty("")).isTrue();
    assertThat(CharSequenceSearchMethods.contains("a,b", ',')).isTrue();
    assertThat(CharSequenceSearchMethods.count("level", 'l')).isEqualTo(2);
    assertThat(ObjectArraySearchMethods.contains(new String[] {"a", null}, null)).isTrue();
    assertThat(DoubleArraySearchMethods.contains(new double[] {Double.NaN}, Double.NaN)).isTrue();
    assertThat(LongArraySearchMethods.contains(new long[] {1}, 2)).isFalse();
  }
}
