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
          ‸Instant.now() | import java.time.Instant¶Instant.now()
          `#!/bin/marcl¶‸Instant.now()` | `#!/bin/marcl¶import java.time.Instant¶Instant.now()`
          package a // b¶‸Instant.now() | package a // b¶import java.time.Instant¶Instant.now()
          import java.net.URI; ‸Instant.now() | import java.net.URI¶import java.time.Instant; Instant.now()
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
