package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'a'.‸lenght() | 'a'.length()
          ‸var a = 1 | def a = 1
          ‸Collator.instance | import java.text.Collator¶Collator.instance
          `#!/bin/marcl¶‸Collator.instance` | `#!/bin/marcl¶import java.text.Collator¶Collator.instance`
          package a // b¶‸Collator.instance | package a // b¶import java.text.Collator¶Collator.instance
          import java.net.URI; ‸Collator.instance | import java.net.URI¶import java.text.Collator; Collator.instance
          """)
  void mendsTheFile(String marked, String mended) {
    Desk desk = new Desk(marked.replace('¶', '\n'));
    QuickFix fix = QuickFix.in(desk.checked, new Span(desk.caret, desk.caret)).getFirst();
    String text = Desk.apply(List.of(fix.edit())).get("Untitled");
    assertThat(text).isEqualTo(mended.replace('¶', '\n'));
    assertThat(new Desk(text).checked.diagnostics()).isEmpty();
  }

  @Test
  void offersNothingAwayFromTheMistake() {
    assertThat(QuickFix.in(new Desk("println 1; 'a'.lenght()").checked, new Span(0, 3))).isEmpty();
  }
}
