/** The commands {@code marcl} and {@code marshell}. */
module marcel.cli {
  requires static org.jspecify;
  // Only the launcher of the shell puts JLine on the module path.
  requires static org.jline.reader;
  requires info.picocli;
  requires marcel.compiler;
  requires marcel.packaging;
  requires marcel.tooling;
  requires marcel.transform;

  opens marcel.cli to
      info.picocli;
}
