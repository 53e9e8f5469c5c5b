/** Tokens to a concrete syntax tree. */
@SuppressWarnings("module") // The stages named below are compiled after this one.
module marcel.parser {
  requires static org.jspecify;
  requires transitive marcel.lexer;

  exports marcel.parser;
  exports marcel.parser.reading to
      marcel.semantic,
      marcel.transform,
      marcel.compiler,
      marcel.tooling,
      marcel.shell;
}
