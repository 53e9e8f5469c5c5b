package marcel.tooling.fix.names;

import marcel.parser.Cst;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** What several fixes ask about the way an expression is written. */
final class ExpressionSyntax {
  private ExpressionSyntax() {}

  static boolean isIt(@Nullable Cst node) {
    return node instanceof Cst.Identifier name && name.name().equals("it");
  }

  /**
   * {@return the rewrite, made safe for a value that now starts with a parenthesis} {@code println
   * (a + b) * 2} would print only the sum.
   */
  static Rewrite keepingBareCall(Rewrite rewrite, Cst value, FileToFix file) {
    int start = value.span().start();
    for (Cst node : file.around(value.span())) {
      if (node instanceof Cst.Call call
          && call.name().span().end() < start
          && file.source().text().substring(call.name().span().end(), start).isBlank()) {
        return rewrite
            .replace(call.name().span().end(), start, "(")
            .insert(call.arguments().getLast().span().end(), ")");
      }
    }
    return rewrite;
  }

  /** {@return whether a dot may follow the expression, and apply to all of it} */
  static boolean isTight(Cst node) {
    return node instanceof Cst.Identifier
        || node instanceof Cst.Select
        || node instanceof Cst.Call
        || node instanceof Cst.Index
        || node instanceof Cst.Parenthesized
        || node instanceof Cst.Literal
        || node instanceof Cst.Template
        || node instanceof Cst.ListLiteral
        || node instanceof Cst.New;
  }
}
