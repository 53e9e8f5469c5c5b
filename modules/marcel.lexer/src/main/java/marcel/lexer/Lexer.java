package marcel.lexer;

import marcel.lexer.scan.CodeScanner;

/**
 * Cuts text into tokens.
 *
 * {@snippet :
 * Tokens tokens = Lexer.lex(Source.of("hello.mcl", "println 'hello'")).artifact();
 * for (Token token : tokens.all()) {
 *   System.out.println(token.kind().category() + " " + tokens.text(token));
 * }
 * }
 */
public final class Lexer {
  private Lexer() {}

  /**
   * {@return tokens that cover every character of any text, in time linear in its length}
   *
   * @param source a file or a fragment, which may be broken
   */
  public static Diagnosed<Tokens> lex(Source source) {
    return CodeScanner.scan(source);
  }
}
