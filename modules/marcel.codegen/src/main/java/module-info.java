/** A typed tree to class files. */
module marcel.codegen {
  requires static org.jspecify;
  requires transitive marcel.semantic;

  exports marcel.codegen;
}
