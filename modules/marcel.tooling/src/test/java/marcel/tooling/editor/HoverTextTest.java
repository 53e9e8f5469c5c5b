package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          def ‸a = [for int n in 1..2 -> n] | List<int> a
          ‸a = 1 | Integer a
          fun f(int a = 1) -> 'x'; ‸f() | fun String f(int a = …)
          async fun int ‸f() -> 1 | async fun int f()
          extension class E for String { fun ‸f(int n) -> n } | fun int String.f(int n)
          class A { private static final int ‸n = 1 } | private static final int n
          class A { constructor(long n) }; new ‸A(1) | A(long n)
          class ‸A extends Thread implements Cloneable {} | class A extends Thread implements Cloneable
          enum E { ‸X } | E.X
          println(1 ‸* 2.0) | double
          """)
  void showsTheDeclaration(String marked, String code) {
    assertThat(at(marked).orElseThrow().code()).isEqualTo(code);
  }

  @Test
  void showsTheCommentJustAbove() {
    String text =
        "// Apart.\n\n/** One.\n * Two. */\n// Three.\n@cached\nfun int f(int n) -> n\nf(1)";
    assertThat(at(text.replace("f(1)", "‸f(1)")).orElseThrow().notes())
        .isEqualTo("In `Untitled`.\n\nOne.\nTwo.\nThree.");
    assertThat(at(text.replace("-> n", "-> ‸n")).orElseThrow().notes()).isEmpty();
    assertThat(at("int a = 1 // Of a.\nint ‸b = 2").orElseThrow().notes()).isEmpty();
  }

  @Test
  void saysNothingOfCommentsOrUnknownNames() {
    assertThat(at("println(1 /* ‸ */ + 2)")).isEmpty();
    assertThat(at("‸nonsense")).isEmpty();
  }

  private static Optional<HoverText> at(String marked) {
    Desk desk = new Desk(marked);
    return HoverText.at(desk.checked, desk.caret);
  }
}
