package marcel.tooling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import marcel.lexer.Span;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CallHelpTest {
  private static final String DECLARATIONS =
      """
      fun void f(int a) {}
      fun void f(int a, String b, long c = 0) {}
      fun void all(String... words) {}
      class A { constructor(int n) }
      fun <K, V extends Number> V pick(Map<K, V> from, K key) -> from[key]
      class B<T> { constructor(List<T> all) }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          f(‸ | void f(int a) | int a
          f(12‸) | void f(int a) | int a
          f(1, ‸ | void f(int a, String b, long c = …) | String b
          f(1, 'a, b‸') | void f(int a, String b, long c = …) | String b
          f(1, "a ${1} b‸") | void f(int a, String b, long c = …) | String b
          f(Math.max(1, 2), ‸) | void f(int a, String b, long c = …) | String b
          f(1, (2 + ‸ | void f(int a, String b, long c = …) | String b
          f([1, ‸], '') | void f(int a) | int a
          f(c: ‸ | void f(int a, String b, long c = …) | long c = …
          f(b: '', ‸ | void f(int a, String b, long c = …) | int a
          all('a', 'b', ‸ | void all(String... words) | String... words
          f(new A(‸ | A(int n) | int n
          greeting.charAt(‸ | char charAt(int) | int
          [a: 1].put('b', ‸ | Integer put(String, Integer) | Integer
          pick([:], ‸ | <K, V extends Number> V pick(Map<K, V> from, K key) | K key
          pick(‸ | <K, V extends Number> V pick(Map<K, V> from, K key) | Map<K, V> from
          new B(‸ | B(List<T> all) | List<T> all
          """)
  void marksTheParameterAtTheCaret(String marked, String label, String parameter) {
    CallHelp help = at(marked).orElseThrow();
    CallHelp.Overload best = help.overloads().get(help.best());
    Span span = best.parameters().get(best.current());
    assertThat(best.label()).isEqualTo(label);
    assertThat(label.substring(span.start(), span.end())).isEqualTo(parameter);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f(1)‸", "nonsense(‸", "if (‸", "// f(‸"})
  void hasNothingOutsideAKnownCall(String marked) {
    assertThat(at(marked)).isEmpty();
  }

  private static Optional<CallHelp> at(String marked) {
    Buffer buffer = Buffer.of(DECLARATIONS + marked);
    return CallHelp.at(buffer.source(), buffer.caret(), Buffer.ANALYZER);
  }
}
