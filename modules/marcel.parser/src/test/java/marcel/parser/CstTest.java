package marcel.parser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import org.junit.jupiter.api.Test;

class CstTest {
  @Test
  void childrenComeInSourceOrderAndCoverTheirText() {
    Cst.File file = Trees.parse("static @A fun List<int> f(int a = 1) -> -a // note").artifact();
    assertThat(file.children().getFirst().children())
        .map(node -> file.source().text(node.span()))
        .containsExactly("static @A", "List<int>", "f", "int a = 1", "-> -a");
  }

  @Test
  void aSplitTokenIsSharedBetweenItsTypes() {
    Cst.File file = Trees.parse("x as A<B<C>>").artifact();
    Cst outer = file.items().getFirst().children().getFirst().children().getLast();
    assertThat(file.source().text(outer.span())).isEqualTo("A<B<C>>");
    assertThat(file.source().text(outer.children().getLast().span())).isEqualTo("B<C>");
  }

  @Test
  void listsAreImmutableCopies() {
    Span span = new Span(0, 0);
    List<Cst.Statement> statements = new ArrayList<>(List.of(new Cst.Break(span)));
    Cst.Block block = new Cst.Block(statements, span);
    statements.clear();
    assertThat(block.statements()).hasSize(1);
    assertThatThrownBy(block.statements()::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
