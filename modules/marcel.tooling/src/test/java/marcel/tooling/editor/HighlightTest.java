package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HighlightTest {
  @Test
  void tellsNamesApartByTheirMeaning() {
    Desk desk =
        new Desk(
            "enum E { X }; @data class A { override fun hashCode() -> 1; fun f(E e) -> \"${e.class.name}\" + nothing } // c");
    assertThat(Highlight.in(desk.checked))
        .extracting(it -> desk.source.text(it.span()) + " " + it.kind() + " " + it.traits())
        .containsSubsequence(
            "enum KEYWORD []",
            "E ENUM [DECLARATION]",
            "X CONSTANT [DECLARATION, STATIC, FINAL]",
            "data ANNOTATION [LIBRARY]",
            "A CLASS [DECLARATION]",
            "override KEYWORD []",
            "1 NUMBER []",
            "f METHOD [DECLARATION]",
            "e PARAMETER [DECLARATION]",
            "\" STRING []",
            "e PARAMETER []",
            "name PROPERTY [LIBRARY]",
            "// c COMMENT []")
        .noneMatch(line -> line.startsWith("nothing"));
  }
}
