package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import marcel.lang.LongRanges;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class SelectionMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void filters(Receiver receiver) {
    receiver.of(6, 5, 4).gives("[6, 4]", "filter", lambda(it -> it % 2 == 0));
    receiver.of(6, 5, 4).gives("[5]", "findAll", lambda(it -> it % 2 == 1));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void takesAndDrops(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5);
    sequence.gives("[3]", "take", 1);
    sequence.gives("[5]", "takeLast", 1);
    sequence.gives("[4, 5]", "drop", 1);
    sequence.gives("[3, 4]", "dropLast", 1);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void countsAreClamped(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4);
    for (String side : List.of("", "Last")) {
      sequence.gives("[]", "take" + side, Integer.MIN_VALUE);
      sequence.gives("[3, 4]", "take" + side, Integer.MAX_VALUE);
      sequence.gives("[3, 4]", "drop" + side, Integer.MIN_VALUE);
      sequence.gives("[]", "drop" + side, Integer.MAX_VALUE);
    }
  }

  @Test
  void takeReadsNoMoreOfARangeThanItNeeds() {
    assertThat(LongRangeSelectionMethods.take(LongRanges.of(0, Long.MAX_VALUE), 2).toLongArray())
        .containsExactly(0, 1);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void splitsAtTheFirstElementThatFails(Receiver receiver) {
    receiver.of(3, 4, 5).gives("[3]", "takeWhile", lambda(it -> it != 4));
    receiver.of(3, 4, 5).gives("[4, 5]", "dropWhile", lambda(it -> it != 4));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void uniqueKeepsTheFirstOfEachKey(Receiver receiver) {
    receiver.of(3, 4, 5, 6).gives("[3, 4]", "unique", lambda(it -> it % 2 == 0 ? null : "odd"));
    assertThat(receiver.of(3, 3).call("unique"))
        .isInstanceOf(receiver.setType)
        .isEqualTo(Set.of(receiver.element(3)));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void sortsACopyStably(Receiver receiver) {
    Sequence sequence = receiver.of(6, 5, 4, 3);
    sequence.gives("[3, 4, 5, 6]", "sorted");
    sequence.gives("[6, 4, 5, 3]", "sortedBy", lambda(it -> it % 2));
    assertThat(sequence.after("sorted")).isEqualTo("[6, 5, 4, 3]");
  }
}
