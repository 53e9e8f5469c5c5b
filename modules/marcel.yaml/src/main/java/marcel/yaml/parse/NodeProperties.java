package marcel.yaml.parse;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Reads the anchor and tag before a node, and the aliases that name an anchor, in one document. */
final class NodeProperties {
  private final Cursor cursor;
  private final Tags tags;
  private final Set<String> anchors = new HashSet<>();

  NodeProperties(Cursor cursor, Tags tags) {
    this.cursor = cursor;
    this.tags = tags;
  }

  boolean areNext() {
    return cursor.peek() == '&' || cursor.peek() == '!';
  }

  /** {@return an empty node with those that come next on this line, if any do} */
  Node take() throws IOException {
    Node node = Node.empty(cursor.position());
    while (areNext()) {
      int start = cursor.position();
      Node next =
          cursor.peek() == '&'
              ? new Node(start, anchor(), null, Node.Scalar.EMPTY)
              : new Node(start, null, tags.take(), Node.Scalar.EMPTY);
      if (!Cursor.isWhite(cursor.peek()) && ",]}".indexOf(cursor.peek()) < 0) {
        throw cursor.refuse("expected a space after the anchor or tag");
      }
      node = apply(node, next);
      cursor.skipBlanks();
    }
    return node;
  }

  /** {@return the node, with the anchor and tag of {@code before} added} */
  Node apply(Node before, Node node) throws IOException {
    if (before.anchor() == null && before.tag() == null) {
      return node;
    } else if (node.content() instanceof Node.Alias) {
      throw cursor.refuseAt(node.start(), "an alias cannot have an anchor or a tag");
    } else if (before.anchor() != null && node.anchor() != null) {
      throw cursor.refuseAt(node.start(), "a value cannot have two anchors");
    } else if (before.tag() != null && node.tag() != null) {
      throw cursor.refuseAt(node.start(), "a value cannot have two tags");
    }
    return new Node(
        before.start(),
        before.anchor() != null ? before.anchor() : node.anchor(),
        before.tag() != null ? before.tag() : node.tag(),
        node.content());
  }

  private String anchor() throws IOException {
    String name = name();
    anchors.add(name);
    return name;
  }

  /**
   * A name may hold a colon. In YAML 1.1 it could not, and {@code *host: 80} had an alias as its
   * key. It still has, unless there is an anchor {@code &host:}.
   */
  Node.Alias alias() throws IOException {
    String name = name();
    int colon = name.indexOf(':');
    if (colon > 0 && !anchors.contains(name) && anchors.contains(name.substring(0, colon))) {
      cursor.advance(colon - name.length());
      return new Node.Alias(name.substring(0, colon));
    }
    return new Node.Alias(name);
  }

  private String name() throws IOException {
    char sign = cursor.peek();
    cursor.advance(1);
    int start = cursor.position();
    while (!Cursor.isWhite(cursor.peek()) && !Cursor.isFlowIndicator(cursor.peek())) {
      cursor.advance(1);
    }
    if (cursor.position() == start) {
      throw cursor.refuseAt(start - 1, "expected a name after '" + sign + "'; text needs quotes");
    }
    return cursor.textFrom(start);
  }
}
