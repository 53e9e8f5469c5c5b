package marcel.tooling.format;

import marcel.lexer.Span;
import marcel.lexer.TokenKind;

/**
 * A token, a comment or a whole string template: text in which the formatter changes nothing.
 *
 * @param lineBreaks how many the author put before it
 * @param lineEnd how the first of those was written; if there is none, how the file's first is
 */
record Piece(TokenKind kind, Span span, String text, int lineBreaks, String lineEnd) {
  boolean isComment() {
    return kind.category() == TokenKind.Category.COMMENT;
  }

  boolean opens() {
    return kind == TokenKind.LEFT_BRACE
        || kind == TokenKind.LEFT_PAREN
        || kind == TokenKind.LEFT_BRACKET
        || kind == TokenKind.SAFE_BRACKET;
  }

  boolean closes() {
    return kind == TokenKind.RIGHT_BRACE
        || kind == TokenKind.RIGHT_PAREN
        || kind == TokenKind.RIGHT_BRACKET;
  }
}
