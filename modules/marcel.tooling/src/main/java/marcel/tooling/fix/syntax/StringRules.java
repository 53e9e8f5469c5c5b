package marcel.tooling.fix.syntax;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** In Groovy's {@code '''} strings, a backslash at the end of a line joins it to the next. */
final class StringRules extends SyntaxRules {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\r\\n?|\\n)|.)");

  StringRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int token) {
    if (!tokens.text(token).startsWith("'''")) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("join the lines");
    Matcher escape = ESCAPE.matcher(file.source().text());
    escape.region(tokens.start(token), tokens.end(token));
    while (escape.find()) {
      if (escape.group(1) != null) {
        rewrite = rewrite.replace(escape.start(), escape.end(), "");
      }
    }
    return rewrite.parts().isEmpty() ? null : rewrite;
  }
}
