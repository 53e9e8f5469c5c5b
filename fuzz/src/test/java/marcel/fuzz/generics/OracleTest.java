package marcel.fuzz.generics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.fuzz.Finding;
import org.junit.jupiter.api.Test;

class OracleTest {
  @Test
  void marcelKnowsWhatJavacKnows() {
    Oracle oracle = new Oracle();

    assertThat(oracle.check(0)).isEmpty();
    assertThat(oracle.check(1)).isEmpty();
    assertThat(oracle.accepted()).isGreaterThan(Oracle.BATCH * 3 / 2);
  }

  @Test
  void eachKindOfDifferenceIsFound() {
    String java = "var value = List.of(\"a\").stream().map(x0 -> x0.length()).toList()";
    String marcel = "def value = List.of('a').stream().map { x0 -> x0.length() }.toList()";
    List<Code> declarations =
        List.of(
            new Code(java, marcel),
            new Code("var value = nothing", "def value = nothing"),
            new Code(java, marcel.replace("length", "width")),
            new Code(java, marcel.replace("def", "List<String>")),
            new Code(java, marcel.replace("'a'", "'ab'")),
            new Code(java, marcel.replace("def", "List<Number>")),
            new Code(java, marcel.replace("'a'", "'a' as CharSequence")));

    assertThat(new Oracle().check(new Batch(Batch.of(0, 0).classes(), declarations)))
        .map(Finding::kind)
        .containsExactlyInAnyOrder(
            "Marcel says unknown-member",
            "Marcel says type-argument",
            "the value differs",
            "less is known",
            "less is known");
  }
}
