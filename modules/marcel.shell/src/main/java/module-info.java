/** A shell's session and dialogue, for any host that can show text. */
@SuppressWarnings("module") // The command is compiled after this module.
module marcel.shell {
  requires static org.jspecify;
  requires transitive marcel.tooling;
  requires marcel.transform;

  exports marcel.shell to
      marcel.cli;
  exports marcel.shell.session to
      marcel.cli;
}
