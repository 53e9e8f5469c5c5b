package marcel.shell.session;

import java.io.StringWriter;
import marcel.lang.runtime.Printing;
import marcel.lang.runtime.Redirection;
import org.jspecify.annotations.Nullable;

/** The text of a value, as {@code print} gives it. */
final class ValueText {
  private ValueText() {}

  static String of(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return String.valueOf(value);
    }
    StringWriter text = new StringWriter();
    try (Redirection _ = Redirection.to(text)) {
      Printing.print(value);
    }
    return text.toString();
  }
}
