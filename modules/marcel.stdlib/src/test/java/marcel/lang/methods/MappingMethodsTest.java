package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import marcel.lang.IntRanges;
import marcel.util.primitives.collections.lists.CharList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.lists.LongArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class MappingMethodsTest {
  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void mapsToObjectsAndToEachPrimitive(Receiver receiver) {
    Sequence sequence = receiver.of(4, 3);
    Sequence.Body next = lambda(it -> it + 94);
    assertThat(sequence.call("map", lambda(it -> "#" + it))).isEqualTo(List.of("#4", "#3"));
    assertThat(sequence.call("mapToInt", next)).isEqualTo(IntArrayList.of(98, 97));
    assertThat(sequence.call("mapToLong", next)).isEqualTo(LongArrayList.of(98, 97));
    assertThat(sequence.call("mapToFloat", next)).isEqualTo(FloatArrayList.of(98, 97));
    assertThat(sequence.call("mapToDouble", next)).isEqualTo(DoubleArrayList.of(98, 97));
    assertThat(sequence.call("mapToChar", next)).hasToString("ba");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void flatMapSplicesIterablesAndArraysButNotText(Receiver receiver) {
    Object[] results = {IntRanges.of(1, 2), new boolean[] {true}, "ab", null, List.of(List.of(3))};
    assertThat(receiver.of(0, 1, 2, 3, 4).call("flatMap", lambda(it -> results[it])))
        .hasToString("[1, 2, true, ab, null, [3]]");
  }

  @Test
  void flattenGoesOneLevelDeep() {
    assertThat(ObjectArrayMappingMethods.flatten(new Object[] {1, List.of(2, List.of(3))}))
        .containsExactly(1, 2, List.of(3));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void zipStopsWithTheShorterSide(Receiver receiver) {
    Sequence sequence = receiver.of(3, 4);
    assertThat(sequence.show("zip", List.of(7))).isEqualTo("[[3, 7]]");
    assertThat(sequence.show("zip", new long[] {7, 8, 9})).isEqualTo("[[3, 7], [4, 8]]");
    assertThat(sequence.show("zip", "a")).isEqualTo("[[3, 97]]");
    sequence.fails(ClassCastException.class, "zip", 7);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void toListAndToSetCopy(Receiver receiver) {
    Sequence sequence = receiver.of(4, 3);
    assertThat(sequence.call("toList"))
        .isInstanceOf(receiver == Receiver.TEXT ? CharList.class : receiver.listType)
        .isEqualTo(List.of(receiver.element(4), receiver.element(3)))
        .isNotSameAs(sequence.value());
    assertThat(sequence.call("toSet"))
        .isInstanceOf(receiver.setType)
        .isEqualTo(Set.of(receiver.element(4), receiver.element(3)));
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#notOfCharacters")
  void numbersConvertToNumbersOnly(Receiver receiver) {
    Sequence sequence = receiver.of(4, 3);
    assertThat(sequence.call("toIntList")).isEqualTo(List.of(4, 3));
    assertThat(sequence.call("toFloatList")).isEqualTo(List.of(4f, 3f));
    assertThat(sequence.call("toLongSet")).isEqualTo(Set.of(4L, 3L));
    assertThat(sequence.call("toDoubleSet")).isEqualTo(Set.of(4d, 3d));
    sequence.fails(ClassCastException.class, "toCharList");
    sequence.fails(ClassCastException.class, "toCharSet");
  }

  @Test
  void charactersConvertToCharactersOnly() {
    assertThat(ObjectCollectionMappingMethods.toCharList(List.of('a')).toString()).isEqualTo("a");
    assertThat(CharSequenceMappingMethods.toCharSet("aa").toCharArray()).containsExactly('a');
    assertThatThrownBy(() -> CharSequenceMappingMethods.toIntList("7"))
        .isInstanceOf(ClassCastException.class);
  }

  @Test
  void theFirstPositionOfCombinationsVariesFastest() {
    assertThat(
            ObjectArrayMappingMethods.combinations(
                new Object[] {new int[] {1, 2}, List.of("a", "b")}))
        .hasToString("[[1, a], [2, a], [1, b], [2, b]]");
    assertThat(ObjectCollectionMappingMethods.combinations(List.of())).isEmpty();
    assertThat(ObjectCollectionMappingMethods.combinations(List.of(List.of(), List.of(1))))
        .isEmpty();
  }
}
