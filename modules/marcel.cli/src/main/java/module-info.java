/** The commands {@code marcl}, {@code marshell} and {@code dumbbell}. */
module marcel.cli {
  requires static org.jspecify;
  // Only the launcher of the shell puts JLine on the module path.
  requires static org.jline.reader;
  requires info.picocli;
  requires java.logging;
  requires java.xml;
  requires marcel.compiler;
  requires marcel.dependencies;
  requires marcel.packaging;
  requires marcel.shell;
  requires marcel.tooling;
  requires marcel.transform;

  // The JDK makes the common pool's thread factory by reflection.
  exports marcel.cli.process to
      java.base;

  opens marcel.cli.options to
      info.picocli;
  opens marcel.cli to
      info.picocli;
}
