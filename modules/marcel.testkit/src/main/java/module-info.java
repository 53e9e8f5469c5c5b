/** Tests a transformation on a piece of source. It works with any test framework. */
module marcel.testkit {
  requires static org.jspecify;
  requires transitive marcel.transform;
  requires marcel.codegen;
  requires marcel.stdlib;

  exports marcel.testkit;
}
