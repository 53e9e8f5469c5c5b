package marcel.lang.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

final class BoxesTest {
  private static final List<Object> SEVENS = List.of((byte) 7, (short) 7, 7, 7L, 7f, 7d);
  private static final BigInteger HUGE = BigInteger.TEN.pow(400);

  @Test
  void aCastWidensEachNarrowerBoxAndRefusesAllElse() {
    List<UnaryOperator<Object>> casts =
        List.of(Boxes::toShort, Boxes::toInteger, Boxes::toLong, Boxes::toFloat, Boxes::toDouble);
    for (int to = 1; to < SEVENS.size(); to++) {
      UnaryOperator<Object> cast = casts.get(to - 1);
      Object wanted = SEVENS.get(to);
      assertThat(cast.apply(null)).isNull();
      assertThat(cast.apply(wanted)).isSameAs(wanted);
      for (Object narrower : SEVENS.subList(0, to)) {
        assertThat(cast.apply(narrower)).isEqualTo(wanted);
      }
      for (Object wider : SEVENS.subList(to + 1, SEVENS.size())) {
        assertThatThrownBy(() -> cast.apply(wider)).isInstanceOf(ClassCastException.class);
      }
      for (Object other : List.of('a', "7", BigDecimal.ONE, new AtomicInteger())) {
        assertThatThrownBy(() -> cast.apply(other)).isInstanceOf(ClassCastException.class);
      }
    }
  }

  @Test
  void wideningLeavesAloneWhatItCannotWiden() {
    assertThat(Boxes.widened(7, Long.class)).isEqualTo(7L);
    assertThat(Boxes.widened(7L, Integer.class)).isEqualTo(7L);
    assertThat(Boxes.widened('a', Integer.class)).isEqualTo('a');
    assertThat(Boxes.widened(7, String.class)).isEqualTo(7);
    assertThat(Boxes.widened(BigInteger.ONE, Double.class)).isEqualTo(BigInteger.ONE);
    assertThat(Boxes.widened(null, Long.class)).isNull();
  }

  @Test
  void numbersOfAnyTwoClassesGoByValue() {
    List<Object> sevens =
        List.of(
            (byte) 7,
            (short) 7,
            (char) 7,
            7,
            7L,
            7f,
            7d,
            new BigDecimal("7.00"),
            new BigInteger("7"));
    List<Object> eights = List.of((char) 8, 8, 8L, 7.5f, 7.5, new BigDecimal("7.01"), HUGE);
    for (Object seven : sevens) {
      for (Object same : sevens) {
        assertThat(Boxes.equal(seven, same)).isTrue();
        assertThat(Boxes.order(seven, same)).isZero();
      }
      for (Object more : eights) {
        assertThat(Boxes.equal(seven, more)).isFalse();
        assertThat(Boxes.order(seven, more)).isNegative();
        assertThat(Boxes.order(more, seven)).isPositive();
      }
    }
  }

  @Test
  void boxesArePromotedAsInJavaButBigNumbersAreExact() {
    assertThat(Boxes.equal(16_777_217, 16_777_216f)).isTrue();
    assertThat(Boxes.equal(0.1f, 0.1)).isFalse();
    assertThat(Boxes.equal(0, -0.0)).isTrue();
    assertThat(Boxes.order(0.0, -0.0)).isZero();
    assertThat(Boxes.order(Long.MIN_VALUE, 1)).isNegative();
    assertThat(Boxes.order(Long.MAX_VALUE, Long.MAX_VALUE - 1)).isPositive();
    assertThat(Boxes.equal(new BigDecimal("0.1"), 0.1)).isTrue();
    assertThat(Boxes.equal(BigInteger.ONE.shiftLeft(70), 0x1p70)).isTrue();
    assertThat(Boxes.equal(BigInteger.ONE.shiftLeft(63), Long.MAX_VALUE)).isFalse();
  }

  @Test
  void nanHasNoOrderAndInfinityIsBeyondEveryBigNumber() {
    for (Object other : List.of(1, 1.0, Float.NaN, HUGE, BigDecimal.ONE)) {
      assertThat(Boxes.order(Double.NaN, other)).isNaN();
      assertThat(Boxes.order(other, Double.NaN)).isNaN();
      assertThat(Boxes.equal(other, Double.NaN)).isFalse();
    }
    assertThat(Boxes.equal(HUGE, Double.POSITIVE_INFINITY)).isFalse();
    assertThat(Boxes.order(HUGE, Double.POSITIVE_INFINITY)).isNegative();
    assertThat(Boxes.order(Float.NEGATIVE_INFINITY, HUGE.negate())).isNegative();
  }

  @Test
  void otherValuesGoByEqualsAndCompareTo() {
    assertThat(Boxes.equal(null, null)).isTrue();
    assertThat(Boxes.equal(null, 0)).isFalse();
    assertThat(Boxes.equal(0, null)).isFalse();
    assertThat(Boxes.equal("7", 7)).isFalse();
    assertThat(Boxes.equal(List.of(1), List.of(1))).isTrue();
    assertThat(Boxes.equal(new BigDecimal("1.5"), new BigDecimal("1.50"))).isFalse();
    assertThat(Boxes.order("a", "b")).isNegative();
    assertThatThrownBy(() -> Boxes.order("7", 7)).isInstanceOf(ClassCastException.class);
  }
}
