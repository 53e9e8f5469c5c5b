package marcel.tooling;

import marcel.lexer.TokenKind;

/** The tokens that come in pairs. */
final class Brackets {
  private Brackets() {}

  static boolean opens(TokenKind kind) {
    return !closerOf(kind).isEmpty();
  }

  static boolean closes(TokenKind kind) {
    return kind == TokenKind.RIGHT_PAREN
        || kind == TokenKind.RIGHT_BRACKET
        || kind == TokenKind.RIGHT_BRACE;
  }

  /** {@return the text that closes a token of this kind; empty if it opens nothing} */
  static String closerOf(TokenKind kind) {
    return switch (kind) {
      case LEFT_PAREN -> ")";
      case LEFT_BRACKET, SAFE_BRACKET -> "]";
      case LEFT_BRACE -> "}";
      default -> "";
    };
  }
}
