/** The {@code marcl} command. */
module marcel.cli {
  requires static org.jspecify;
  requires info.picocli;
  requires marcel.compiler;
  requires marcel.packaging;
  requires marcel.transform;

  opens marcel.cli to
      info.picocli;
}
