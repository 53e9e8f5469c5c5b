package marcel.tooling.fix.syntax;

import marcel.tooling.fix.change.FileToFix;
import marcel.tooling.fix.change.Rewrite;
import org.jspecify.annotations.Nullable;

/**
 * The rules for one family of foreign spellings. A rule matches only what is not Marcel, since its
 * line may have an error for another reason.
 */
abstract class SyntaxRules {
  final FileToFix file;
  final CodeTokens tokens;
  final TypeScanner types;
  final StatementScanner statements;
  final ExpressionScanner expressions;
  final KotlinTypes kotlinTypes;

  SyntaxRules(FileToFix file, CodeTokens tokens) {
    this.file = file;
    this.tokens = tokens;
    types = new TypeScanner(tokens);
    statements = new StatementScanner(tokens, types);
    expressions = new ExpressionScanner(tokens, types, statements);
    kotlinTypes = new KotlinTypes(tokens, types, expressions);
  }

  /** {@return the rewrite of the spelling that this token is the sign of, if it is one} */
  abstract @Nullable Rewrite at(int token);

  /** {@return whether the program has no variable, function or class that this name may mean} */
  final boolean isForeign(int name) {
    if (file.symbolAt(tokens.start(name)) != null || tokens.isSelected(name)) {
      return false;
    }
    // On a line that does not parse, no name has a symbol.
    return !tokens.declares(tokens.text(name));
  }

  /** {@return whether a foreign word stands between two operands, as in {@code a to b}} */
  final boolean isInfix(int word) {
    return expressions.endsOperand(word - 1)
        && !tokens.startsLine(word)
        && (expressions.startsOperand(word + 1) || tokens.is(word + 1, "{"))
        && !tokens.startsLine(word + 1)
        && !tokens.touchesPrevious(word + 1)
        // In "println to - 1" the sign is an operator.
        && (!tokens.text(word + 1).matches("[-+]") || tokens.touchesPrevious(word + 2))
        && isForeign(word);
  }

  /** {@return the rewrite that takes a token out, with the space after it} */
  final Rewrite without(Rewrite rewrite, int token) {
    int end = tokens.startsLine(token + 1) ? tokens.end(token) : tokens.start(token + 1);
    return rewrite.replace(tokens.start(token), end, "");
  }

  /** {@return what parts the statement that starts here from a new one after it} */
  final String separatorAt(int first) {
    return tokens.startsLine(first)
        ? file.lineBreakAt(tokens.start(first)) + tokens.indentAt(first)
        : "; ";
  }

  final Rewrite replacing(Rewrite rewrite, int from, int to, String text) {
    return rewrite.replace(tokens.start(from), tokens.end(to - 1), text);
  }
}
