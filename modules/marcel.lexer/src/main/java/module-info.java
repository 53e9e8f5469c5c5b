/** Text to tokens, and the vocabulary that all stages share: sources, spans and diagnostics. */
@SuppressWarnings("module") // The stages named below are compiled after this one.
module marcel.lexer {
  requires static org.jspecify;

  exports marcel.lexer;
  exports marcel.lexer.stack to
      marcel.parser,
      marcel.semantic,
      marcel.transform,
      marcel.codegen,
      marcel.compiler;
}
