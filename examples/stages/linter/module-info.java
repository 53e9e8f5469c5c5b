/** Finds empty catch blocks, with the parser alone. */
module com.example.linter {
  requires marcel.parser;
}
