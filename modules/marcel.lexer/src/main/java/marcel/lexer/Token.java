package marcel.lexer;

import org.jspecify.annotations.Nullable;

/**
 * One piece of a source's text.
 *
 * @param kind what it is
 * @param span where it is; the lexer makes no empty token
 * @param value what a literal means, as its {@link TokenKind} describes; otherwise null
 */
public record Token(TokenKind kind, Span span, @Nullable Object value) {}
