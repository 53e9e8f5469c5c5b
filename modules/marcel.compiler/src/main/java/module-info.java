/** The standard pipeline: from source text to classes that are ready to load. */
module marcel.compiler {
  requires static org.jspecify;
  requires transitive marcel.codegen;
  requires transitive marcel.lexer;
  requires transitive marcel.stdlib;
  requires marcel.transform;

  exports marcel.compiler;
}
