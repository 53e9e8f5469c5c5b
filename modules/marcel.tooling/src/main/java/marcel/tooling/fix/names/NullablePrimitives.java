package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import marcel.compiler.program.SyntaxWalk;
import marcel.lexer.Diagnostic;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;

/**
 * Kotlin's {@code int? best = null}. Who gives null to one {@code int?} means each to hold it, and
 * may pass it from one to the next. So all of the file's become {@code Integer?}.
 */
public final class NullablePrimitives {
  private static final Pattern HELP = Pattern.compile("even as '(\\w+)\\?'; write '(\\w+)\\?'");

  private NullablePrimitives() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      for (Diagnostic.Hint hint : error.hints()) {
        Matcher help = HELP.matcher(hint.text());
        Rewrite rewrite = help.find() ? boxing(help.group(1), help.group(2), file) : null;
        if (rewrite != null && !rewrite.parts().isEmpty()) {
          changes.add(Change.trial(error, rewrite));
        }
      }
    }
    return changes;
  }

  private static Rewrite boxing(String primitive, String box, FileToFix file) {
    Rewrite rewrite = Rewrite.titled("write '" + box + "?', which can hold null");
    int done = 0;
    for (Cst node : SyntaxWalk.nodesOf(file.tree())) {
      // The walk meets some statements in two readings.
      if (node instanceof Cst.NullableType nullable
          && nullable.span().start() >= done
          && file.text(nullable.type()).equals(primitive)) {
        rewrite = rewrite.replace(nullable.type().span(), box);
        done = nullable.span().end();
      }
    }
    return rewrite;
  }
}
