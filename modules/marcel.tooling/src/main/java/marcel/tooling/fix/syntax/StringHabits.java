package marcel.tooling.fix.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.Subject;
import org.jspecify.annotations.Nullable;

/** In Groovy's {@code '''} strings, a backslash at the end of a line joins it to the next. */
final class StringHabits extends Habits {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\r\\n?|\\n)|.)");

  StringHabits(Subject file, Words words) {
    super(file, words);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (!words.text(token).startsWith("'''")) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("join the lines");
    Matcher escape = ESCAPE.matcher(file.source().text());
    escape.region(words.start(token), words.end(token));
    while (escape.find()) {
      if (escape.group(1) != null) {
        rewrite = rewrite.replace(escape.start(), escape.end(), "");
      }
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }
}
