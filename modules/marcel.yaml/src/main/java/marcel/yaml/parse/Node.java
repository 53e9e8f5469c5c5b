package marcel.yaml.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was written, before any value is given to it.
 *
 * @param start the index in the text, of the anchor or tag if there is one
 * @param tag in full, with its handle replaced
 */
public record Node(int start, @Nullable String anchor, @Nullable String tag, Content content) {
  /** A node without its anchor and tag. */
  public sealed interface Content {}

  /** Text, with its escapes and folding applied. Only plain text may be a number or the like. */
  public record Scalar(String text, boolean isPlain) implements Content {
    static final Scalar EMPTY = new Scalar("", /* isPlain= */ true);
  }

  /** {@code *name} */
  public record Alias(String name) implements Content {}

  /** A list. */
  public record Sequence(List<Node> elements) implements Content {}

  /** A map, whose keys may repeat. */
  public record Mapping(List<Entry> entries) implements Content {}

  /** A key and its value, either of which may be empty. */
  public record Entry(Node key, Node value) {}

  static Node of(int start, Content content) {
    return new Node(start, null, null, content);
  }

  static Node empty(int start) {
    return of(start, Scalar.EMPTY);
  }

  /** {@return whether nothing at all was written} */
  public boolean isEmpty() {
    return anchor == null
        && tag == null
        && content instanceof Scalar scalar
        && scalar.isPlain()
        && scalar.text().isEmpty();
  }
}
