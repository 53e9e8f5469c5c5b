/** The {@code marcl} command. */
module marcel.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires marcel.compiler;

  opens marcel.cli to
      info.picocli;
}
