package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LoopSupportTest {
  @Test
  void aRangeGetsRoomForAllUpToALimit() {
    assertThat(LoopSupport.room(1, 3_000_000)).isEqualTo(3_000_000);
    assertThat(LoopSupport.room(5, -5)).isEqualTo(11);
    assertThat(LoopSupport.room(1, 50_000_000)).isEqualTo(LoopSupport.room(1, 5_000_000));
  }

  @Test
  void anEndlessRangeGetsNone() {
    assertThat(LoopSupport.room(0, Integer.MAX_VALUE)).isZero();
    assertThat(LoopSupport.room(Integer.MAX_VALUE, Integer.MIN_VALUE)).isZero();
  }
}
