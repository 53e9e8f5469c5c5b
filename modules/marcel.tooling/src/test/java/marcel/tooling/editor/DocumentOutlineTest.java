package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;

class DocumentOutlineTest {
  @Test
  void listsTheDeclarationsOfABrokenFile() {
    Source source =
        Source.of(
            "a.mcl",
            """
            int count = 1
            fun int f(int a,
                int b) { a. }
            class A { String s; constructor(this.s); fun g() {}; enum E { X } }
            class
            """);
    assertThat(lines(DocumentOutline.of(source), ""))
        .containsExactly(
            "VARIABLE count int",
            "FUNCTION f int (int a, int b)",
            "CLASS A",
            "-FIELD s String",
            "-CONSTRUCTOR constructor (this.s)",
            "-METHOD g ()",
            "-ENUM E",
            "--CONSTANT X");
  }

  private static List<String> lines(List<DocumentOutline> entries, String depth) {
    List<String> lines = new ArrayList<>();
    for (DocumentOutline entry : entries) {
      lines.add((depth + entry.kind() + " " + entry.name() + " " + entry.detail()).strip());
      lines.addAll(lines(entry.members(), depth + "-"));
    }
    return lines;
  }
}
