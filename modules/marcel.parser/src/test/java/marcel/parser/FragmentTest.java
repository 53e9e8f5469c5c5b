package marcel.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;

/** The entry points for transformations. */
class FragmentTest {
  private static String read(Function<Source, Diagnosed<? extends Cst>> entry, String text) {
    Diagnosed<? extends Cst> parsed = entry.apply(Source.of("fragment", text));
    return Trees.print(parsed.artifact()) + " errors=" + parsed.diagnostics().size();
  }

  @Test
  void aHoleIsAnExpression() {
    assertThat(read(Parser::parseExpression, "#a.b(#c) + \"${#d}\""))
        .isEqualTo("(+ #a.b(#c) (Template #d)) errors=0");
    assertThat(read(Parser::parseStatement, "\ntry { #body } finally { println(#class) };\n"))
        .isEqualTo("(Try {#body} {println(#class)}) errors=0");
    assertThat(read(Parser::parseMember, "fun String describe() -> #text"))
        .isEqualTo("(Function String describe (ArrowBody #text)) errors=0");
  }

  @Test
  void aHoleStandsWhereverANameMay() {
    String text =
        """
        class #A extends #B {
          #members
          fun #T[] #f(#U #x) {
            #T #y = new #T(this.@#z)
          }
        }""";
    Diagnosed<Cst.Member> parsed = Parser.parseMember(Source.of("fragment", text));
    assertThat(parsed.diagnostics()).isEmpty();
    assertThat(Printer.print(parsed.artifact())).isEqualTo(text);
  }

  @Test
  void aFileHasNoHoles() {
    Trees.rejects("a = #b", 1, "'#'");
  }

  @Test
  void aFragmentIsExactlyOneNode() {
    assertThat(read(Parser::parseStatement, "a(); b()")).isEqualTo("a() errors=1");
    assertThat(read(Parser::parseExpression, "")).isEqualTo("? errors=1");
    assertThat(read(Parser::parseMember, "")).isEqualTo("? errors=1");
    assertThat(read(Parser::parseExpression, "f('a)")).isEqualTo("? errors=1");
  }
}
