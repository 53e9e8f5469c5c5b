/** Colours Marcel source, with the lexer alone. */
module com.example.highlighter {
  requires marcel.lexer;
}
