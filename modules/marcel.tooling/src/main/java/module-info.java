/** What a shell or an editor asks about unfinished code. */
@SuppressWarnings("module") // Its clients are compiled after this module.
module marcel.tooling {
  requires static org.jspecify;
  requires transitive marcel.compiler;

  exports marcel.tooling to
      marcel.cli,
      marcel.lsp,
      marcel.shell;
  exports marcel.tooling.fix to
      marcel.cli;
  exports marcel.tooling.editor to
      marcel.lsp;
}
