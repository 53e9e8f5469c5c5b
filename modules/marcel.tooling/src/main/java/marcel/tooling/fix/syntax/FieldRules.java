package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/** Java's {@code private final Node left, right}. Only locals may share a declaration. */
final class FieldRules extends SyntaxRules {
  FieldRules(FileToFix file, CodeTokens tokens) {
    super(file, tokens);
  }

  @Override
  @Nullable Rewrite at(int type) {
    if (!(types.looksLikeType(type) || tokens.is(type, "def"))
        || !statements.startsDeclaration(type)) {
      return null;
    }
    int name = tokens.is(type, "def") ? type + 1 : types.afterType(type);
    int first = statements.startOfModifiers(type);
    if (name == NONE || tokens.startsLine(name) || !isField(first, type) || isAnnotated(first)) {
      return null;
    }
    Rewrite rewrite = Rewrite.titled("declare each field by itself");
    // Each line ends as the last one does.
    int last = expressions.afterExpression(name);
    while (tokens.is(last, ",")) {
      last = expressions.afterExpression(last + 1);
    }
    String ending = tokens.is(last, ";") && tokens.startsLine(first) ? ";" : "";
    String header = ending + separatorAt(first) + tokens.text(first, name) + " ";
    int end = afterDeclarator(name);
    while (tokens.is(end, ",")) {
      rewrite = rewrite.replace(tokens.start(end), tokens.start(end + 1), header);
      end = afterDeclarator(end + 1);
    }
    return end == NONE || rewrite.parts().isEmpty() ? null : rewrite;
  }

  private boolean isField(int first, int type) {
    return tokens.enclosing(type) == NONE
        ? first < type && !tokens.text(first, type).equals("final")
        : statements.ownerOf(type) != NONE;
  }

  /** An annotation on the line above is for all the fields, and only the first would keep it. */
  private boolean isAnnotated(int first) {
    int last = tokens.is(first - 1, ")") ? tokens.partner(first - 1) - 1 : first - 1;
    while (tokens.isSelected(last)) {
      last -= 2;
    }
    return tokens.is(last - 1, "@");
  }

  private int afterDeclarator(int name) {
    int end = expressions.afterExpression(name);
    return tokens.isName(name) && (end == name + 1 || tokens.is(name + 1, "=")) ? end : NONE;
  }
}
