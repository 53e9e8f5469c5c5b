package marcel.semantic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Source;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Symbol;
import org.junit.jupiter.api.Test;

class IndexTest {
  private static final String TEXT =
      """
      fun int area(int width) {
        String label = 'w' + width
        for (char c in label) { println(c) }
        label.
      }
      nonsense(area(2) * 1.5)
      """;

  private final Source source = Stages.source(TEXT);
  private final Index index = Stages.check(TEXT).artifact().index();

  @Test
  void linksAUseToItsDeclaration() {
    Symbol use = index.symbolAt(source, TEXT.indexOf("+ width") + 2).orElseThrow();
    assertThat(index.symbolAt(source, TEXT.indexOf("width"))).containsSame(use);
    assertThat(index.symbolAt(source, TEXT.indexOf("area(2)")).orElseThrow())
        .hasToString("test.area(int)");
    assertThat(index.symbolAt(source, TEXT.indexOf("String")).orElseThrow())
        .hasToString("java.lang.String");
  }

  @Test
  void typesExpressionsInBrokenCode() {
    assertThat(index.typeAt(source, TEXT.indexOf("label.") + 1)).contains(ClassType.STRING);
    assertThat(index.typeAt(source, TEXT.indexOf("* 1.5"))).contains(Primitive.DOUBLE);
  }

  @Test
  void knowsTheLocalsAtEachPlace() {
    assertThat(localsAt("'w'")).containsExactly("width");
    assertThat(localsAt("println")).containsExactly("c", "label", "width");
    assertThat(localsAt("label.")).containsExactly("label", "width");
    assertThat(localsAt("area(2)")).containsExactly("args");
  }

  private List<String> localsAt(String text) {
    return index.localsAt(source, TEXT.indexOf(text)).stream().map(LocalSymbol::name).toList();
  }
}
