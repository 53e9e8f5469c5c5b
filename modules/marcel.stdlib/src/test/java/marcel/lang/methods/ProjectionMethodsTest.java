package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static marcel.lang.methods.Sequence.lambda2;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class ProjectionMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void mapNotNullDropsOnlyNull(Receiver receiver) {
    assertThat(receiver.of(3, 4, 5).show("mapNotNull", lambda(it -> it == 4 ? null : it - 3)))
        .isEqualTo("[0, 2]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void numbersTheElementsFromZero(Receiver receiver) {
    Sequence sequence = receiver.of(5, 4);
    assertThat(sequence.show("mapWithIndex", lambda2((it, index) -> (int) it * 10 + (int) index)))
        .isEqualTo("[50, 41]");
    assertThat(sequence.call("withIndex"))
        .isEqualTo(List.of(entry(0, receiver.element(5)), entry(1, receiver.element(4))));
    assertThat(receiver.of().show("withIndex")).isEqualTo("[]");
  }

  @Test
  void ofTypeKeepsInstances() {
    Object[] mixed = {1, "two", null, 3.0};
    assertThat(ObjectArrayProjectionMethods.ofType(mixed, Number.class)).hasToString("[1, 3.0]");
    assertThat(ObjectArrayProjectionMethods.ofType(mixed, int.class)).hasToString("[1]");
    assertThat(ObjectIterableProjectionMethods.ofType(Arrays.asList(mixed), Object.class))
        .hasToString("[1, two, 3.0]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void associateLetsTheLastValueWin(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4, 5);
    assertThat(sequence.show("associate", lambda(it -> List.of(it % 2, it))))
        .isEqualTo("{1=5, 0=4}");
    assertThat(sequence.show("associate", lambda(it -> new int[] {it % 2, it})))
        .isEqualTo("{1=5, 0=4}");
    assertThat(sequence.show("associate", lambda(it -> entry(it % 2, it)))).isEqualTo("{1=5, 0=4}");
  }

  @Test
  void associateNeedsPairs() {
    for (Object wrong : Arrays.asList(null, "ab", List.of(1), new int[] {1, 2, 3})) {
      assertThatThrownBy(() -> IntArrayProjectionMethods.associate(new int[1], _ -> wrong))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("Expected [key, value], but got ");
    }
  }
}
