package marcel.tooling.fix.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.tooling.fix.change.Change;
import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import marcel.tooling.fix.change.ValueKind;
import org.jspecify.annotations.Nullable;

/** Groovy's {@code text as int} parses the text. */
public final class ParsedText {
  private static final Map<String, String> METHODS =
      Map.of(
          "int", "toInt",
          "Integer", "toInt",
          "long", "toLong",
          "Long", "toLong",
          "float", "toFloat",
          "Float", "toFloat",
          "double", "toDouble",
          "Double", "toDouble",
          "BigDecimal", "toBigDecimal",
          "BigInteger", "toBigInteger");

  private ParsedText() {}

  public static List<Change> in(FileToFix file) {
    List<Change> changes = new ArrayList<>();
    for (Diagnostic error : file.errors()) {
      List<Cst> path =
          error.problem() == Problem.TYPE_MISMATCH ? file.around(error.span()) : List.of();
      Rewrite rewrite =
          path.size() > 1 && path.get(1) instanceof Cst.As cast ? parsing(cast, file) : null;
      if (rewrite != null) {
        changes.add(Change.trial(error, rewrite));
      }
    }
    return changes;
  }

  private static @Nullable Rewrite parsing(Cst.As cast, FileToFix file) {
    Cst.Expression text = cast.value();
    String method = METHODS.get(file.text(cast.type()));
    // With 'a' as int, the author wants the character's code.
    if (method == null
        || !file.isA(text, ValueKind.TEXT)
        || file.text(text).matches("['\"]\\D['\"]")) {
      return null;
    }
    String call = "." + method + "()";
    Rewrite rewrite = Rewrite.titled("parse the text with '." + method + "()'");
    if (ExpressionSyntax.isTight(text)) {
      return rewrite.replace(text.span().end(), cast.span().end(), call);
    }
    return ExpressionSyntax.keepingBareCall(
        rewrite
            .insert(text.span().start(), "(")
            .replace(text.span().end(), cast.span().end(), ")" + call),
        cast,
        file);
  }
}
