package marcel.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.NoSuchElementException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class RangeTest {
  private static final IntRange EMPTY = IntRanges.ofToExclusive(4, 4);

  @ParameterizedTest
  @CsvSource({
    "2, 5, 2..5, 2..4, 3..5, 3..4",
    "5, 2, 5..2, 5..3, 4..2, 4..3",
    "1, 3, 1..3, 1..2, 2..3, 2..2",
    "1, 2, 1..2, 1..1, 2..2, ..",
    "0, -1, 0..-1, 0..0, -1..-1, ..",
    "0, 0, 0..0, .., .., .."
  })
  void factoriesExcludeTheirEnds(
      int from, int to, String both, String withoutTo, String withoutFrom, String neither) {
    assertThat(IntRanges.of(from, to)).hasToString(both);
    assertThat(IntRanges.ofToExclusive(from, to)).hasToString(withoutTo);
    assertThat(IntRanges.ofFromExclusive(from, to)).hasToString(withoutFrom);
    assertThat(IntRanges.ofExclusive(from, to)).hasToString(neither);
    assertThat(LongRanges.ofExclusive(from, to)).hasToString(neither);
  }

  @Test
  void countsUpOrDown() {
    IntRange up = IntRanges.ofToExclusive(2, 5);
    IntRange down = IntRanges.of(3, 1);
    assertThat(up).containsExactly(2, 3, 4);
    assertThat(down).containsExactly(3, 2, 1);
    assertThat(new int[] {up.getFrom(), up.getTo(), up.getToExclusive(), up.size()})
        .containsExactly(2, 4, 5, 3);
    assertThat(new int[] {down.getFrom(), down.getTo(), down.getToExclusive(), down.size()})
        .containsExactly(3, 1, 0, 3);
    assertThat(up.isReverse()).isFalse();
    assertThat(down.isReverse()).isTrue();
  }

  @Test
  void stopsAtTheLimitsOfItsType() {
    assertThat(IntRanges.of(Integer.MAX_VALUE - 1, Integer.MAX_VALUE)).hasSize(2);
    assertThat(LongRanges.of(Long.MIN_VALUE + 1, Long.MIN_VALUE)).hasSize(2);
    assertThat(IntRanges.ofExclusive(Integer.MAX_VALUE, Integer.MAX_VALUE)).isEmpty();
  }

  @Test
  void aSizeBeyondIntIsAnError() {
    assertThat(IntRanges.of(1, Integer.MAX_VALUE).size()).isEqualTo(Integer.MAX_VALUE);
    assertThatThrownBy(IntRanges.of(0, Integer.MAX_VALUE)::size)
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(LongRanges.of(Long.MIN_VALUE, Long.MAX_VALUE)::size)
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void anEmptyRangeHasNoEnds() {
    assertThat(EMPTY.size()).isZero();
    assertThat(EMPTY.isEmpty()).isTrue();
    assertThat(EMPTY.contains(0)).isFalse();
    assertThatThrownBy(EMPTY::getFrom).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(EMPTY::getTo).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(EMPTY::getToExclusive).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(EMPTY.iterator()::nextInt).isInstanceOf(NoSuchElementException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 6, true, true",
    "5, 4, true, true",
    "6, 9, false, true",
    "9, 1, false, true",
    "7, 9, false, false",
    "2, 1, false, false"
  })
  void containsAndIntersectsIgnoreDirection(int from, int to, boolean contains, boolean meets) {
    assertThat(IntRanges.of(6, 3).contains(IntRanges.of(from, to))).isEqualTo(contains);
    assertThat(IntRanges.of(6, 3).intersects(IntRanges.of(from, to))).isEqualTo(meets);
  }

  @Test
  void anEmptyRangeIsContainedInAllAndIntersectsNone() {
    assertThat(IntRanges.of(3, 6).contains(EMPTY)).isTrue();
    assertThat(EMPTY.contains(IntRanges.of(0, 0))).isFalse();
    assertThat(IntRanges.of(-1, 6).intersects(EMPTY)).isFalse();
    assertThat(EMPTY.intersects(IntRanges.of(-1, 6))).isFalse();
  }

  @Test
  void rangesOfOneTypeAreEqualWhenTheirElementsAre() {
    assertThat(IntRanges.ofToExclusive(5, 4))
        .isEqualTo(IntRanges.ofToExclusive(5, 6))
        .hasSameHashCodeAs(IntRanges.of(5, 5));
    assertThat(EMPTY).isEqualTo(IntRanges.ofExclusive(8, 9)).isNotEqualTo(IntRanges.of(0, 0));
    assertThat(IntRanges.of(1, 2))
        .isNotEqualTo(IntRanges.of(2, 1))
        .isNotEqualTo(LongRanges.of(1, 2));
  }
}
