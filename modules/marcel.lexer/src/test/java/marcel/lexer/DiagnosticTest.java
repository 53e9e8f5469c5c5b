package marcel.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
  private static Diagnostic at(String text, String culprit) {
    int start = text.indexOf(culprit);
    Span span = new Span(start, start + culprit.length());
    return Diagnostic.error(Problem.UNKNOWN_MEMBER, Source.of("a.mcl", text), span, "wrong");
  }

  private static List<String> excerpt(String text, String culprit) {
    return at(text, culprit).render().lines().skip(1).toList();
  }

  @Test
  void showsThePlaceTheLineAndTheWayOut() {
    Diagnostic error =
        at("\n".repeat(13) + "  int width = title.lenght()\n", "lenght")
            .with(new Diagnostic.Help("did you mean 'length'?"));
    assertThat(error.render())
        .isEqualTo(
            """
            a.mcl:14:21: error[unknown-member]: wrong
            14 |   int width = title.lenght()
               |                     ^^^^^^
               = help: did you mean 'length'?\
            """);
  }

  @Test
  void aRelatedPlaceIsANoteWithItsOwnLine() {
    Diagnostic error =
        at("bad" + "\n".repeat(9) + "other", "bad")
            .with(new Diagnostic.Related("see this", new Span(12, 17)));
    assertThat(error.render().lines().skip(1))
        .containsExactly(" 1 | bad", "   | ^^^", "   = note: see this", "10 | other", "   | -----");
  }

  @Test
  void theCaretAllowsForTabsAndWidths() {
    assertThat(excerpt("\ta\tbad", "bad")).containsExactly("1 |     a   bad", "  |         ^^^");
    assertThat(excerpt("面😀 積", "積")).containsExactly("1 | 面😀 積", "  |      ^^");
    assertThat(excerpt("e\u0301 bad", "bad")).last().isEqualTo("  |   ^^^");
  }

  @Test
  void aByteOrderMarkTakesNoColumn() {
    assertThat(at("\uFEFFa bad", "bad").render()).contains(":1:3:", "1 | a bad\n  |   ^^^");
  }

  @Test
  void aSpanIsMarkedOnItsFirstLineAndAtLeastOnce() {
    assertThat(excerpt("a bc\r\nde", "bc\r\nd")).containsExactly("1 | a bc", "  |   ^^");
    assertThat(excerpt("ab\n", "\n")).containsExactly("1 | ab", "  |   ^");
    assertThat(excerpt("", "")).containsExactly("1 | ", "  | ^");
  }

  @Test
  void aLongLineIsClippedAroundTheSpan() {
    List<String> lines = excerpt("x".repeat(5000) + "bad" + "y".repeat(5000), "bad");
    assertThat(lines.getFirst()).startsWith("1 | ...x").endsWith("y...").hasSizeLessThan(200);
    assertThat(lines.getLast().indexOf("^^^")).isEqualTo(lines.getFirst().indexOf("bad"));
  }

  @Test
  void controlCharactersAreNeverEchoed() {
    Diagnostic error = at("\u001B[2J\u202E bad", "bad").with(new Diagnostic.Help("a\u0007\nb"));
    assertThat(error.render().lines().skip(1))
        .containsExactly(
            "1 | <U+001B>[2J<U+202E> bad",
            "  |                     ^^^",
            "  = help: a<U+0007>",
            "          b");
  }
}
