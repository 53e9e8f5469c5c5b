/** The commands {@code marcl}, {@code marshell} and {@code dumbbell}. */
@SuppressWarnings("module") // The language server is compiled after this module.
module marcel.cli {
  requires static org.jspecify;
  // Only the launcher of the shell puts JLine on the module path.
  requires static org.jline.reader;
  requires info.picocli;
  requires marcel.compiler;
  requires marcel.packaging;
  requires marcel.tooling;
  requires marcel.transform;

  exports marcel.cli.dependencies to
      marcel.lsp;

  opens marcel.cli.dependencies to
      info.picocli;
  opens marcel.cli to
      info.picocli;
}
