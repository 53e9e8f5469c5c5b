package marcel.lexer;

import java.util.List;

/**
 * A source cut into tokens, spaces and comments included: their texts, joined, are its text.
 *
 * @param source the text
 * @param all every token, in order
 */
public record Tokens(Source source, List<Token> all) {
  /** Copies the tokens. */
  public Tokens {
    all = List.copyOf(all);
  }

  /**
   * {@return the text of {@code token}}
   *
   * @param token one of these tokens
   */
  public String text(Token token) {
    return source.text(token.span());
  }
}
