package marcel.lang.dynamic;

import static marcel.lang.dynamic.Wrapping.dyn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import marcel.lang.DynamicObject;
import marcel.lang.IntRanges;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DynamicConversionsTest {
  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void numbersConvertAndTextParses() {
    for (Object value : List.of(7, 7L, 7.0, "7", new StringBuilder("7"))) {
      DynamicObject seven = dyn(value);
      assertThat(List.<Object>of(seven.asInt(), seven.asLong(), seven.asFloat(), seven.asDouble()))
          .containsExactly(7, 7L, 7f, 7.0);
    }
    assertThat(dyn(2.9).asInt()).isEqualTo(2);
    assertThatThrownBy(() -> dyn("x").asInt()).isInstanceOf(NumberFormatException.class);
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void textCharactersAndBooleans() {
    StringBuilder text = new StringBuilder("ab");
    assertThat(dyn(text).asCharsequence()).isSameAs(text);
    assertThat(dyn(text).asString()).isEqualTo("ab");
    assertThat(dyn(text).asChar()).isEqualTo('a');
    assertThat(dyn('c').asChar()).isEqualTo('c');
    assertThat(dyn(false).asBool()).isFalse();
  }

  @Test
  void sequencesAreCopiedWithEachElementConverted() {
    for (Object value :
        List.of(
            List.of("2", 1.0), new long[] {2, 1}, IntRanges.of(2, 1), List.of(dyn(2), dyn(1)))) {
      DynamicObject dynamic = dyn(value);
      assertThat(
              List.<Object>of(
                  dynamic.asIntList(),
                  dynamic.asLongList(),
                  dynamic.asFloatList(),
                  dynamic.asDoubleList()))
          .containsExactly(List.of(2, 1), List.of(2L, 1L), List.of(2f, 1f), List.of(2.0, 1.0));
      assertThat(
              List.<Object>of(
                  dynamic.asIntSet(),
                  dynamic.asLongSet(),
                  dynamic.asFloatSet(),
                  dynamic.asDoubleSet()))
          .containsExactly(Set.of(2, 1), Set.of(2L, 1L), Set.of(2f, 1f), Set.of(2.0, 1.0));
    }
  }

  @Test
  void characterCollectionsTakeTextToo() {
    assertThat(dyn("aba").asCharList().toCharArray()).containsExactly('a', 'b', 'a');
    assertThat(dyn("aba").asCharSet().toCharArray()).containsExactlyInAnyOrder('a', 'b');
    assertThat(dyn(List.of("xy", 'z')).asCharList().toCharArray()).containsExactly('x', 'z');
  }

  @Test
  void onlyAsCollectionShares() {
    List<Object> list = Arrays.asList(2, null, 2);
    assertThat(dyn(list).asCollection()).isSameAs(list);
    assertThat(dyn(list).asList()).isNotSameAs(list).containsExactly(2, null, 2);
    assertThat(dyn(list).asQueue()).containsExactly(2, null, 2);
    assertThat(dyn(list).asSet()).containsExactly(2, null);
    Map<Object, Object> map = Map.of(1, 2);
    assertThat(dyn(map).asMap()).isNotSameAs(map).isEqualTo(map);
  }

  static Stream<ThrowingCallable> mismatches() {
    return Stream.of(
        () -> dyn(true).asInt(),
        () -> dyn('7').asLong(),
        () -> dyn(1).asBool(),
        () -> dyn("true").asBool(),
        () -> dyn(1).asString(),
        () -> dyn(65).asChar(),
        () -> dyn("").asChar(),
        () -> dyn("ab").asList(),
        () -> dyn("12").asIntList(),
        () -> dyn(Map.of()).asSet(),
        () -> dyn(List.of()).asMap(),
        () -> dyn(new int[0]).asCollection(),
        () -> dyn(List.of(true)).asIntList(),
        () -> dyn(new Object[1]).asIntSet());
  }

  @ParameterizedTest
  @MethodSource("mismatches")
  void anythingElseIsAClassCastException(ThrowingCallable conversion) {
    assertThatThrownBy(conversion)
        .isInstanceOf(ClassCastException.class)
        .hasMessageStartingWith("Cannot convert");
  }
}
