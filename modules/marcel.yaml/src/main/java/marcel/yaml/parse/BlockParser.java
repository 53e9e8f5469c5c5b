package marcel.yaml.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the lists and maps that indentation delimits. Nothing announces a map: a node is read, and
 * is the first key of one if a colon follows it.
 *
 * <p>A parameter {@code parent} is the column of the collection that holds the node. The node's
 * lines are indented further than that.
 */
final class BlockParser {
  /** What comes before a node, which decides where a collection may start. */
  private enum After {
    /** The document's start, or its {@code ---}. */
    START(false, false),
    /** {@code -} */
    DASH(true, false),
    /** {@code key:} */
    KEY(false, true),
    /** {@code ?}, or the {@code :} that answers it. */
    EXPLICIT_SIGN(true, true);

    /** As in {@code - a: 1}. */
    final boolean allowsCollectionOnLine;

    /** As where the dashes stand right below their key. */
    final boolean allowsUnindentedList;

    After(boolean allowsCollectionOnLine, boolean allowsUnindentedList) {
      this.allowsCollectionOnLine = allowsCollectionOnLine;
      this.allowsUnindentedList = allowsUnindentedList;
    }
  }

  private final Cursor cursor;
  private final NodeProperties properties;
  private final FlowParser flow;

  BlockParser(Cursor cursor, NodeProperties properties) {
    this.cursor = cursor;
    this.properties = properties;
    flow = new FlowParser(cursor, properties);
  }

  /** {@return the document's one node} */
  Node root() throws IOException {
    Node node = node(-1, After.START);
    if (moveToNextLine()) {
      throw cursor.refuse("this line belongs to nothing above it; check its indentation");
    }
    return node;
  }

  private Node node(int parent, After after) throws IOException {
    // An anchor or tag that ends its line is the node's. One before a key is the key's.
    Node above = Node.empty(cursor.position());
    for (cursor.skipSeparation(); continues(parent, after); cursor.skipSeparation()) {
      int column = cursor.column();
      String obstacle = obstacleToCollection(after);
      if (isAtEntry(obstacle)) {
        return properties.apply(
            above, cursor.peek() == '-' ? sequence(column) : mapping(column, null));
      }
      Node own = properties.take();
      if (!cursor.isAtCommentOrLineEnd()) {
        Node leaf = leaf(parent, own);
        return properties.apply(above, isKey(leaf, obstacle) ? mapping(column, leaf) : leaf);
      }
      above = properties.apply(above, own);
    }
    return above;
  }

  /** Whether the next token is still part of the node. */
  private boolean continues(int parent, After after) {
    if (cursor.isAtDocumentEnd()) {
      return false;
    } else if (!cursor.isFirstOnLine() || cursor.indentation() > parent) {
      return true;
    }
    // YAML 1.1 also lets a block scalar's header stand right below its key.
    return cursor.indentation() == parent
        && !cursor.followsTab()
        && (isAtBlockScalar() || (after.allowsUnindentedList && cursor.isAtIndicator('-')));
  }

  private boolean isAtBlockScalar() {
    return cursor.peek() == '|' || cursor.peek() == '>';
  }

  /** {@return why no collection may start here, or nothing if one may} */
  private String obstacleToCollection(After after) {
    if (!cursor.isFirstOnLine() && !after.allowsCollectionOnLine) {
      return "start a new line, or put the text in quotes";
    }
    return cursor.followsTab() ? Cursor.TAB_INDENTS : "";
  }

  /** Whether a {@code -} or {@code ?} starts a collection here. */
  private boolean isAtEntry(String obstacle) throws IOException {
    boolean isAtEntry = cursor.isAtIndicator('-') || cursor.isAtIndicator('?');
    if (isAtEntry && !obstacle.isEmpty()) {
      throw refuseEntry(obstacle);
    }
    return isAtEntry;
  }

  private IOException refuseEntry(String reason) {
    return cursor.refuse("an entry with '" + cursor.peek() + "' is not allowed here: " + reason);
  }

  /** {@return a node that is no block collection, after its anchor and tag} It may be a key. */
  private Node leaf(int parent, Node own) throws IOException {
    if (cursor.isAtIndicator('-') || cursor.isAtIndicator('?')) {
      throw refuseEntry("start a new line after the anchor or tag");
    } else if (cursor.isAtIndicator(':')) {
      return own;
    }
    return properties.apply(
        own,
        isAtBlockScalar()
            ? Node.of(cursor.position(), new BlockScalar(cursor, parent).read())
            : flow.outermost(parent));
  }

  /** Whether a colon follows the node that was just read. */
  private boolean isKey(Node leaf, String obstacle) throws IOException {
    cursor.skipBlanks();
    // Text looks for more of itself on the next line, and may have left the cursor there.
    if (!cursor.isAtIndicator(':') || (cursor.isFirstOnLine() && !leaf.isEmpty())) {
      return false;
    }
    flow.checkImplicitKey(leaf);
    if (!obstacle.isEmpty()) {
      throw cursor.refuse("mapping values are not allowed here: " + obstacle);
    }
    return true;
  }

  private Node sequence(int column) throws IOException {
    int start = cursor.position();
    List<Node> elements = new ArrayList<>();
    cursor.descend(start);
    do {
      cursor.advance(1);
      elements.add(node(column, After.DASH));
    } while (continuesAt(column, start) && cursor.isAtIndicator('-'));
    cursor.ascend();
    return Node.of(start, new Node.Sequence(elements));
  }

  /** Takes the first key, unless that is yet to be read. */
  private Node mapping(int column, @Nullable Node firstKey) throws IOException {
    int start = firstKey == null ? cursor.position() : firstKey.start();
    List<Node.Entry> entries = new ArrayList<>();
    cursor.descend(start);
    do {
      Node key;
      Node value;
      if (cursor.isAtIndicator('?')) {
        cursor.advance(1);
        key = node(column, After.EXPLICIT_SIGN);
        boolean hasValue =
            continuesAt(column, start) && cursor.isAtIndicator(':') && cursor.take(':');
        value = hasValue ? node(column, After.EXPLICIT_SIGN) : Node.empty(key.start());
      } else {
        key = entries.isEmpty() && firstKey != null ? firstKey : key(column);
        cursor.advance(1);
        value = node(column, After.KEY);
      }
      entries.add(new Node.Entry(key, value));
    } while (continuesAt(column, start));
    cursor.ascend();
    return Node.of(start, new Node.Mapping(entries));
  }

  private Node key(int column) throws IOException {
    if (cursor.isAtIndicator('-')) {
      throw cursor.refuse("expected a key, not a list's entry; check the indentation");
    }
    Node own = properties.take();
    Node key = cursor.isAtCommentOrLineEnd() ? own : leaf(column, own);
    if (!isKey(key, "")) {
      throw cursor.refuseAt(key.start(), "expected a key here, with ':' and a space after it");
    }
    return key;
  }

  /** Moves to the next token, and says whether it is in the column of this collection. */
  private boolean continuesAt(int column, int start) throws IOException {
    if (!moveToNextLine() || cursor.indentation() < column) {
      return false;
    } else if (cursor.indentation() > column) {
      throw cursor.refuse(
          "this line is indented further than the entries that start on line "
              + cursor.lineOf(start));
    }
    return true;
  }

  /** Moves on from the end of a node, and says whether the document has more. */
  private boolean moveToNextLine() throws IOException {
    cursor.skipSeparation();
    if (cursor.isAtDocumentEnd()) {
      return false;
    } else if (!cursor.isFirstOnLine()) {
      throw cursor.refuse("more follows the end of the value; if it is all text, put it in quotes");
    }
    cursor.checkNoTabIndents(cursor.column());
    return true;
  }
}
