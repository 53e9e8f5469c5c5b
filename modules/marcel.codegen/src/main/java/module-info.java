/** A typed tree to class files. */
@SuppressWarnings("module") // The modules named below are compiled after this module.
module marcel.codegen {
  requires static org.jspecify;
  requires transitive marcel.semantic;

  exports marcel.codegen;
  exports marcel.codegen.linkage to
      marcel.compiler,
      marcel.packaging;
}
