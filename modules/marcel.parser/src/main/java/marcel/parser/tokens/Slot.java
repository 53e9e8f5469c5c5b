package marcel.parser.tokens;

import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;

/** A token that is not trivia, with the indentation of its line and whether it is first there. */
record Slot(Token token, boolean startsLine, int indent) {
  TokenKind kind() {
    return token.kind();
  }

  Span span() {
    return token.span();
  }

  Slot as(TokenKind kind) {
    return new Slot(new Token(kind, span(), null), startsLine, indent);
  }

  /** An empty token that the text should have had after this one. */
  Slot followedBy(TokenKind kind) {
    return new Slot(new Token(kind, new Span(span().end(), span().end()), null), false, indent);
  }
}
