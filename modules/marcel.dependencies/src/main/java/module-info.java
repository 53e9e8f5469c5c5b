/** The jars that source files ask for: libraries by their Maven coordinates, and bundled ones. */
@SuppressWarnings("module") // Its clients are compiled after this module.
module marcel.dependencies {
  requires static org.jspecify;
  requires transitive marcel.compiler;

  exports marcel.dependencies to
      marcel.cli,
      marcel.lsp;
}
