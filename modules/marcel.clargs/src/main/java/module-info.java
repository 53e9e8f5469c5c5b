/** Command-line options for scripts. */
module marcel.clargs {
  requires static org.jspecify;
  requires transitive marcel.stdlib;
  requires org.apache.commons.cli;

  exports marcel.io.clargs;
}
