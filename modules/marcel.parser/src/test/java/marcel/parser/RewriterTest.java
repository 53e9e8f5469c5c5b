package marcel.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;

class RewriterTest {
  private static Cst.File parse(String text) {
    return Parser.parse(Source.of("test.mcl", text)).artifact();
  }

  private static Cst replacing(Cst node, Cst replacement) {
    return node instanceof Cst.Identifier word && word.name().equals("x")
        ? replacement
        : Rewriter.mapChildren(node, child -> replacing(child, replacement));
  }

  @Test
  void onlyThePathToAChangeIsRebuilt() {
    Cst.File file = parse("f(1)\nfun g() -> 2 * x");
    Cst sum = Parser.parseExpression(Source.of("sum", "a + b")).artifact();
    Cst.File result = (Cst.File) replacing(file, sum);
    assertThat(Printer.print(result)).isEqualTo("f(1)\nfun g() -> 2 * (a + b)\n");
    assertThat(result.items().getFirst()).isSameAs(file.items().getFirst());
    assertThat(replacing(result, sum)).isSameAs(result);
  }

  @Test
  void aListTakesAnyNumberOfReplacements() {
    Cst.File file = parse("a()\nb()");
    assertThat(
            Printer.print(Rewriter.spliceChildren(file, file.span(), item -> List.of(item, item))))
        .isEqualTo("a()\na()\nb()\nb()\n");
  }

  @Test
  void aReplacementMustFitItsPlace() {
    Cst.File file = parse("f(x)");
    assertThatThrownBy(() -> replacing(file, new Cst.Break(file.span())))
        .hasMessage("expected Expression, found Break");
    assertThatThrownBy(
            () -> Rewriter.spliceChildren(file.items().getFirst(), file.span(), _ -> List.of()))
        .hasMessage("one Expression is needed, not none");
  }
}
