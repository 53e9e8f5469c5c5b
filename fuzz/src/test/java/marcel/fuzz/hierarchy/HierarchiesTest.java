package marcel.fuzz.hierarchy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import marcel.fuzz.Finding;
import net.jqwik.api.Example;

class HierarchiesTest {
  private static final int SAMPLE = 60;

  @Example
  void everyCallDispatchesAsInTheTwin() {
    Hierarchies hierarchies = new Hierarchies();
    for (long seed = 0; seed < SAMPLE; seed++) {
      Finding finding = hierarchies.check(seed).orElse(null);
      if (finding != null) {
        fail("%s", hierarchies.report(seed, finding));
      }
    }
    assertThat(hierarchies.counts().twinned()).isGreaterThan(SAMPLE * 8 / 10);
    assertThat(hierarchies.counts().calls()).isGreaterThan(SAMPLE * 20);
  }

  @Example
  void aBodyThatDoesNotRunIsAFinding() {
    assertThat(firstFinding(text -> text.replaceAll(" super\\.[^;]*;", "")).kind())
        .isEqualTo("together, a call differs");
  }

  @Example
  void aRefusalOfWhatJavaAcceptsIsAFinding() {
    assertThat(firstFinding(text -> text.replace("abstract class", "class")).kind())
        .startsWith("together, it does not compile");
  }

  private static Finding firstFinding(UnaryOperator<String> fault) {
    Hierarchies hierarchies = new Hierarchies(fault);
    return LongStream.range(0, SAMPLE)
        .boxed()
        .flatMap(seed -> hierarchies.check(seed).stream())
        .findFirst()
        .orElseThrow();
  }
}
