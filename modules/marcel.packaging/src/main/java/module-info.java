/** Compiled classes to what is shipped: jars, standalone jars and Android's dex files. */
@SuppressWarnings("module") // The command is compiled after this module.
module marcel.packaging {
  requires static org.jspecify;
  requires transitive marcel.codegen;
  requires marcel.stdlib;

  exports marcel.packaging to
      marcel.cli;
  exports marcel.packaging.failure to
      marcel.cli;
}
