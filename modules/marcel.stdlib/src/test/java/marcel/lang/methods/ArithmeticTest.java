package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ArithmeticTest {
  @Test
  void timesCountsFromZero() {
    List<Number> seen = new ArrayList<>();
    IntArithmetic.times(2, seen::add);
    LongArithmetic.times(1, seen::add);
    IntArithmetic.times(-1, seen::add);
    assertThat(seen).isEqualTo(List.of(0, 1, 0L));
  }

  @Test
  void roundsThePrintedDigitsAwayFromZero() {
    assertThat(DoubleArithmetic.round(-2.5)).isEqualTo(-3L);
    assertThat(DoubleArithmetic.round(0.49999999999999994)).isEqualTo(0L);
    assertThat(DoubleArithmetic.round(1.005, 2)).isEqualTo(1.01);
    assertThat(DoubleArithmetic.round(0.5, 0)).isEqualTo(1.0);
    assertThat(DoubleArithmetic.round(50.0, -2)).isEqualTo(100.0);
    assertThat(FloatArithmetic.round(1.005f, 2)).isEqualTo(1.01f);
    assertThat(IntArithmetic.round(-1250, -2)).isEqualTo(-1300);
    assertThat(LongArithmetic.round(Long.MAX_VALUE, 2)).isEqualTo(Long.MAX_VALUE);
    assertThat(BigDecimalOperators.round(new BigDecimal("-2.5"))).hasToString("-3");
    assertThat(BigDecimalOperators.round(BigDecimal.ONE, 2)).hasToString("1.00");
    assertThat(BigDecimalOperators.round(new BigDecimal("1250"), -2)).hasToString("1300");
  }

  @Test
  void roundsAtTheLimits() {
    assertThat(DoubleArithmetic.round(Double.NaN)).isEqualTo(0L);
    assertThat(DoubleArithmetic.round(1e300)).isEqualTo(Long.MAX_VALUE);
    assertThat(FloatArithmetic.round(Float.NEGATIVE_INFINITY)).isEqualTo(Integer.MIN_VALUE);
    assertThat(DoubleArithmetic.round(Double.NaN, 1)).isNaN();
    assertThat(DoubleArithmetic.round(1.5, Integer.MAX_VALUE)).isEqualTo(1.5);
    assertThat(DoubleArithmetic.round(1.5, Integer.MIN_VALUE)).isEqualTo(0.0);
    assertThatThrownBy(() -> IntArithmetic.round(Integer.MAX_VALUE, -1))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aWholePowerIsExactOrFails() {
    for (int base = -12; base <= 12; base++) {
      for (int exponent = 0; exponent <= 70; exponent++) {
        assertPower(base, exponent);
      }
    }
    assertThat(IntArithmetic.pow(-1, Integer.MAX_VALUE)).isEqualTo(-1L);
    assertThatThrownBy(() -> IntArithmetic.pow(2, -1))
        .isInstanceOf(ArithmeticException.class)
        .hasMessageContaining("double");
    assertThat(IntArithmetic.pow(2, -1.0)).isEqualTo(0.5);
  }

  @Test
  void absPromotesAsArithmeticDoes() {
    assertThat(ByteArithmetic.abs(Byte.MIN_VALUE)).isEqualTo(128);
    assertThat(DoubleArithmetic.abs(-0.5)).isEqualTo(0.5);
  }

  @Test
  void aFloatingNumberCountsAsItsDigits() {
    assertThat(BigDecimalOperators.plus(BigDecimal.ONE, 0.1)).hasToString("1.1");
    assertThat(BigDecimalOperators.minus(BigDecimal.ONE, 0.1f)).hasToString("0.9");
    assertThat(BigIntegerOperators.multiply(BigInteger.TWO, 0.1)).hasToString("0.2");
    assertThat(FloatArithmetic.minus(0.1f, BigInteger.ONE)).hasToString("-0.9");
    assertThatThrownBy(() -> BigDecimalOperators.plus(BigDecimal.ONE, Double.NaN))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("NaN is no decimal number");
  }

  @Test
  void aLongKeepsAllItsDigits() {
    assertThat(LongArithmetic.plus(Long.MAX_VALUE, BigDecimal.ONE))
        .hasToString("9223372036854775808");
    assertThat(BigIntegerOperators.plus(BigInteger.ONE, Long.MAX_VALUE))
        .hasToString("9223372036854775808");
  }

  @Test
  void aDecimalQuotientIsExactIfItCanBe() {
    BigInteger large = BigInteger.TWO.pow(200);
    assertThat(BigDecimalOperators.multiply(BigDecimalOperators.div(BigDecimal.ONE, large), large))
        .isEqualByComparingTo(BigDecimal.ONE);
    assertThat(IntArithmetic.div(2, BigDecimal.valueOf(3)))
        .hasToString("0." + "6".repeat(33) + "7");
    assertThat(BigIntegerOperators.div(BigInteger.valueOf(-7), BigInteger.TWO)).hasToString("-3");
    assertThatThrownBy(() -> BigDecimalOperators.div(BigDecimal.ONE, 0))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aRemainderHasTheDividendsSign() {
    assertThat(BigIntegerOperators.mod(BigInteger.valueOf(-7), 3)).hasToString("-1");
    assertThat(IntArithmetic.mod(-7, BigInteger.valueOf(3))).hasToString("-1");
    assertThat(BigDecimalOperators.mod(new BigDecimal("-7.5"), BigDecimal.valueOf(2)))
        .hasToString("-1.5");
  }

  private static void assertPower(int base, int exponent) {
    BigInteger exact = BigInteger.valueOf(base).pow(exponent);
    if (exact.bitLength() < Long.SIZE) {
      assertThat(IntArithmetic.pow(base, exponent)).isEqualTo(exact.longValue());
    } else {
      assertThatThrownBy(() -> IntArithmetic.pow(base, exponent))
          .isInstanceOf(ArithmeticException.class);
    }
  }
}
