/** Tokens to a concrete syntax tree. */
module marcel.parser {
  requires static org.jspecify;
  requires transitive marcel.lexer;

  exports marcel.parser;
}
