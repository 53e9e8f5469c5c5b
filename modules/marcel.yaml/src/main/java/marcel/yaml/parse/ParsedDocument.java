package marcel.yaml.parse;

/**
 * One document of a stream.
 *
 * @param start the index in the text of its directives or its {@code ---}, or else of its node
 */
public record ParsedDocument(int start, Node node) {
  /** Stands in for the document of a text that has none. */
  public static final ParsedDocument EMPTY = new ParsedDocument(0, Node.empty(0));
}
