/** The pass manager, and the service through which others transform a program on its way. */
module marcel.transform {
  requires static org.jspecify;
  requires transitive marcel.semantic;

  exports marcel.transform;

  uses marcel.transform.SyntaxTreeTransformation;
}
