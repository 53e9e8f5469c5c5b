/** The language server: the protocol around {@code marcel.tooling}. */
module marcel.lsp {
  requires static org.jspecify;
  requires com.google.gson;
  requires java.logging;
  requires marcel.dependencies;
  requires marcel.tooling;
  requires org.eclipse.lsp4j;
  requires org.eclipse.lsp4j.jsonrpc;
}
