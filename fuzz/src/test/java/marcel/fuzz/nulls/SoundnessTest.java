package marcel.fuzz.nulls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SoundnessTest {
  private static final int PROGRAMS = 300;

  @Test
  void whatStrictCheckingAcceptsDoesNotFail() {
    Soundness soundness = new Soundness();
    for (long seed = 0; seed < PROGRAMS; seed++) {
      long own = seed;
      assertThat(soundness.check(seed).map(finding -> soundness.report(own, finding))).isEmpty();
    }
    assertThat(soundness.accepted()).isBetween(PROGRAMS / 3L, PROGRAMS * 4L / 5);
  }

  @Test
  void withoutItTheMistakesShow() {
    Soundness lenient = new Soundness(false);
    Set<String> kinds = new HashSet<>();
    for (long seed = 0; seed < PROGRAMS && kinds.size() < 2; seed++) {
      lenient.check(seed).ifPresent(finding -> kinds.add(finding.kind()));
    }
    assertThat(kinds)
        .containsExactlyInAnyOrder(
            "a strict program throws NullPointerException",
            "a strict program throws ClassCastException");
  }
}
