package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import marcel.parser.reading.AssertReading;
import org.jspecify.annotations.Nullable;

/**
 * The assertions that are no expressions. {@code assert} is not reserved, so {@code assert a == b}
 * is parsed as a call, and {@link AssertReading} gives its other reading.
 */
final class Assertions extends Rules {
  Assertions(Grammar grammar) {
    super(grammar);
  }

  /** Whether {@code assert} is next, before something that cannot follow a name. */
  boolean atStatement() {
    int first = here() + 1;
    if (!tokens.isWord(here(), "assert") || tokens.startsLine(first)) {
      return false;
    }
    return switch (tokens.kind(first)) {
      case AT, TILDE, SUPER -> true;
      case ASYNC -> ahead.startsExpression(first);
      case PLUS_PLUS, MINUS_MINUS ->
          tokens.isOnLine(first + 1, TokenKind.NAME)
              || tokens.isOnLine(first + 1, TokenKind.THIS)
              || tokens.isOnLine(first + 1, TokenKind.AT);
      case MINUS -> grammar.literals.needsMinus(first + 1);
      case LEFT_BRACKET -> ahead.variableName(here()) == NONE && !mayBeIndex(first);
      default -> typeAhead.isTypeKeyword(first) && typeAhead.isClassLiteral(first);
    };
  }

  /** Not so {@code []}, a map or a comprehension. */
  private boolean mayBeIndex(int open) {
    if (!ahead.startsExpression(open + 1)) {
      return false;
    }
    int afterKey =
        tokens.kind(open + 1) == TokenKind.NAME
            ? typeAhead.afterTypeName(open + 1)
            : tokens.afterGroup(open + 1);
    return tokens.kind(afterKey) != TokenKind.COLON;
  }

  Cst.Statement statement() {
    int start = here();
    cursor.advance();
    return finish(start, grammar.expressions.expression());
  }

  /** The assertion that starts as {@code expression}, if a message follows that; else null. */
  Cst.@Nullable Statement withMessage(int start, Cst.Expression expression) {
    if (!atMessage()) {
      return null;
    }
    Cst.Assert read =
        AssertReading.of(
            new Cst.ExpressionStatement(expression, expression.span()), tokens.source());
    return read == null || read.message() != null ? null : finish(start, read.condition());
  }

  private boolean atMessage() {
    return cursor.at(TokenKind.COLON) || cursor.atOnLine(TokenKind.COMMA);
  }

  private Cst.Statement finish(int start, Cst.Expression condition) {
    if (!atMessage()) {
      grammar.statements.end();
      return new Cst.Assert(
          grammar.expressions.keepIfUsable(condition), null, cursor.spanFrom(start));
    }
    cursor.advance();
    Cst.Expression message = grammar.expressions.finalExpression();
    return new Cst.Assert(condition, message, cursor.spanFrom(start));
  }
}
