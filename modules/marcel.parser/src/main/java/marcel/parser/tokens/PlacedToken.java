package marcel.parser.tokens;

import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;

/** A token that is not trivia, with the indentation of its line and whether it is first there. */
record PlacedToken(Token token, boolean startsLine, int indent) {
  TokenKind kind() {
    return token.kind();
  }

  Span span() {
    return token.span();
  }

  PlacedToken as(TokenKind kind) {
    return new PlacedToken(new Token(kind, span(), null), startsLine, indent);
  }

  /** An empty token that the text should have had after this one. */
  PlacedToken followedBy(TokenKind kind) {
    return new PlacedToken(
        new Token(kind, new Span(span().end(), span().end()), null), false, indent);
  }
}
