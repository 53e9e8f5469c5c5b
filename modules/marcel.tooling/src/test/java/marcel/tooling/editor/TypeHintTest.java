package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import marcel.lexer.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypeHintTest {
  /** Each {@code «type»} is a hint, and there are no others. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "def «Map<String, Integer>»m = [a: 1]; String s = ''; def «int»n = 1",
        "List<String> xs = []; xs.map { «String»x -> x }; xs.map { it }; xs.map { String x -> x }",
        "fun «List<Integer>»f(List<String> xs) -> xs.map { it.length() }; fun int g() -> 1",
        "fun <T> «T»first(List<T> xs) -> xs[0]; fun quiet() {}",
        "async fun «int»f() -> 1",
        "class A { final def «Map<String, String>»m = [a: 'b']; int n }",
        "for (def «String»k in [a: 1].keySet()) { def «String»s = k }",
        "def «Object»x = new ArrayList()[0]; def broken = nonsense",
        "@data class A { int x; @lazy def «String»s = 'a' }"
      })
  void showsEachTypeThatIsLeftOut(String marked) {
    Desk desk = new Desk(marked.replaceAll("«.*?»", ""));
    StringBuilder shown = new StringBuilder(desk.source.text());
    for (TypeHint hint : TypeHint.in(desk.checked, new Span(0, shown.length())).reversed()) {
      shown.insert(hint.offset(), "«" + hint.type() + "»");
    }
    assertThat(shown).hasToString(marked);
  }

  @Test
  void keepsToTheStretchThatIsAskedFor() {
    assertThat(TypeHint.in(new Desk("def a = 1\ndef b = 2L").checked, new Span(10, 20)))
        .containsExactly(new TypeHint(14, "long"));
  }
}
