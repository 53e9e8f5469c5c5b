package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import marcel.lang.IntRanges;
import org.junit.jupiter.api.Test;

final class SumsTest {
  @Test
  void eachTypeHasItsOwnTotal() {
    assertThat(ObjectIterableSums.ofByte(List.of((byte) 100, (byte) 100))).isEqualTo(200);
    assertThat(ObjectIterableSums.ofShort(List.of((short) 30_000, (short) 30_000)))
        .isEqualTo(60_000);
    assertThat(ObjectIterableSums.ofInteger(List.of(Integer.MAX_VALUE, 1)))
        .isEqualTo(Integer.MIN_VALUE);
    assertThat(ObjectArraySums.ofFloat(new Float[] {0.5f, 0.25f})).isEqualTo(0.75f);
    assertThat(IntRangeSums.ofLong(IntRanges.of(1, 3), it -> it * 3_000_000_000L))
        .isEqualTo(18_000_000_000L);
    assertThat(CharSequenceSums.ofBigInteger("ab", BigInteger::valueOf)).hasToString("195");
    assertThat(IntArraySums.ofBigDecimal(new int[] {10, 20}, it -> BigDecimal.valueOf(it, 2)))
        .hasToString("0.30");
    assertThat(MapSums.ofDouble(Map.of(1, 0.5), (key, value) -> key + value)).isEqualTo(1.5);
    assertThat(MapSums.ofInteger(Map.of(1, 2), Map.Entry::getValue)).isEqualTo(2);
  }

  @Test
  void nothingSumsToZero() {
    assertThat(ObjectIterableSums.ofDouble(List.of())).isEqualTo(0.0);
    assertThat(ObjectIterableSums.ofBigDecimal(List.of())).isEqualTo(BigDecimal.ZERO);
    assertThat(ObjectIterableSums.ofBigInteger(List.of())).isEqualTo(BigInteger.ZERO);
  }

  @Test
  void aNarrowerBoxIsWidenedButAWiderOneIsNotCut() {
    assertThat(ObjectIterableSums.ofLong(List.of(1, 2L, (byte) 3))).isEqualTo(6L);
    assertThatThrownBy(() -> ObjectIterableSums.ofInteger(List.of(1, 2.5)))
        .isInstanceOf(ClassCastException.class);
  }

  @Test
  void nullIsNoTerm() {
    List<Object> terms = Arrays.asList((Object) null);
    assertThatThrownBy(() -> ObjectIterableSums.ofLong(terms))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("null cannot be summed");
    assertThatThrownBy(() -> ObjectIterableSums.ofBigDecimal(terms))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("null cannot be summed");
  }

  @Test
  void javaCallersAreSentToTheTypedMethods() {
    assertThatThrownBy(() -> ObjectIterableProjectionMethods.sum(List.of(1)))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("@ByType");
  }
}
