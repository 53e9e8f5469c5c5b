package marcel.yaml.parse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads what needs no indentation to end: {@code [a, b]}, {@code {a: b}}, an alias, and text that
 * is plain or in quotes.
 *
 * <p>A parameter {@code parent} is the column of the block collection around it all. YAML 1.2 wants
 * every line indented further than that, but many files put a closing bracket below its key, as 1.1
 * allows. So only a tab that would have to count as indentation is refused.
 */
final class FlowParser {
  private static final int LONGEST_IMPLICIT_KEY = 1024;

  private final Cursor cursor;
  private final NodeProperties properties;

  FlowParser(Cursor cursor, NodeProperties properties) {
    this.cursor = cursor;
    this.properties = properties;
  }

  /** {@return the node that starts here, outside any brackets, after its anchor and tag} */
  Node outermost(int parent) throws IOException {
    return isAtBracket() ? collection(parent) : scalarOrAlias(parent, /* isInBrackets= */ false);
  }

  /** Refuses a key without {@code ?} that is too long to be one. The cursor is at its colon. */
  void checkImplicitKey(Node key) throws IOException {
    if (!cursor.isOnLineOf(key.start())) {
      throw cursor.refuse(
          "mapping values are not allowed here: this continues the value that starts on line "
              + cursor.lineOf(key.start()));
    } else if (cursor.position() - key.start() > LONGEST_IMPLICIT_KEY
        && cursor.textFrom(key.start()).codePoints().count() > LONGEST_IMPLICIT_KEY) {
      throw cursor.refuseAt(
          key.start(), "a key of more than " + LONGEST_IMPLICIT_KEY + " characters needs a '?'");
    }
  }

  private boolean isAtBracket() {
    return cursor.peek() == '[' || cursor.peek() == '{';
  }

  private Node scalarOrAlias(int parent, boolean isInBrackets) throws IOException {
    int start = cursor.position();
    return Node.of(
        start,
        switch (cursor.peek()) {
          case '*' -> properties.alias();
          case '"', '\'' -> new QuotedScalar(cursor).read();
          default -> new PlainScalar(cursor, parent, isInBrackets).read();
        });
  }

  /** Both kinds hold entries, since {@code [a: 1]} is short for {@code [{a: 1}]}. */
  private Node collection(int parent) throws IOException {
    boolean isMapping = cursor.peek() == '{';
    char closer = isMapping ? '}' : ']';
    int start = open();
    List<Node.Entry> entries = new ArrayList<>();
    List<Node> elements = new ArrayList<>();
    while (!closes(closer, parent, start)) {
      boolean isExplicit = takeQuestionMark();
      Node first = node(parent);
      if (!isExplicit) {
        checkEntry(first, isMapping, parent);
      }
      if (isMapping) {
        entries.add(new Node.Entry(first, takeColonOf(first) ? node(parent) : empty()));
      } else if (isExplicit || isAtColonOf(first)) {
        cursor.descend(first.start());
        Node.Entry pair = new Node.Entry(first, takeColonOf(first) ? node(parent) : empty());
        elements.add(Node.of(first.start(), new Node.Mapping(List.of(pair))));
        cursor.ascend();
      } else {
        elements.add(first);
      }
      takeComma(closer, parent, start);
    }
    return Node.of(start, isMapping ? new Node.Mapping(entries) : new Node.Sequence(elements));
  }

  /** Checks how an entry without {@code ?} begins. */
  private void checkEntry(Node first, boolean isInMapping, int parent) throws IOException {
    if (isAtColonOf(first)) {
      // A map's key may have several lines. That is new in YAML 1.2, so they must be indented.
      if (!isInMapping || cursor.indentation() <= parent) {
        checkImplicitKey(first);
      }
    } else if (first.isEmpty()) {
      throw cursor.refuse("expected a value before '" + cursor.peek() + "'");
    }
  }

  /** {@return a node inside brackets, which may be empty} The cursor ends at the next token. */
  private Node node(int parent) throws IOException {
    skipSeparation(parent);
    Node node = properties.take();
    for (skipSeparation(parent); properties.areNext(); skipSeparation(parent)) {
      node = properties.apply(node, properties.take());
    }
    if (",]}".indexOf(cursor.peek()) < 0 && !isAtIndicator(':') && !cursor.isAtDocumentEnd()) {
      Node content =
          isAtBracket() ? collection(parent) : scalarOrAlias(parent, /* isInBrackets= */ true);
      node = properties.apply(node, content);
      skipSeparation(parent);
    }
    return node;
  }

  private Node empty() {
    return Node.empty(cursor.position());
  }

  private boolean takeColonOf(Node key) {
    return isAtColonOf(key) && cursor.take(':');
  }

  /** For the sake of JSON, the value may touch the colon unless the key is plain text. */
  private boolean isAtColonOf(Node key) {
    boolean isPlain = key.content() instanceof Node.Scalar scalar && scalar.isPlain();
    return isPlain ? isAtIndicator(':') : cursor.peek() == ':';
  }

  private boolean takeQuestionMark() {
    return isAtIndicator('?') && cursor.take('?');
  }

  private boolean isAtIndicator(char indicator) {
    return cursor.isAtIndicator(indicator)
        || (cursor.peek() == indicator && Cursor.isFlowIndicator(cursor.peek(1)));
  }

  private int open() throws IOException {
    int start = cursor.position();
    cursor.descend(start);
    cursor.advance(1);
    return start;
  }

  private boolean closes(char closer, int parent, int start) throws IOException {
    skipSeparation(parent);
    if (cursor.isAtDocumentEnd()) {
      throw cursor.refuseAt(start, "this bracket is never closed by a '" + closer + "'");
    } else if (!cursor.take(closer)) {
      return false;
    }
    cursor.ascend();
    return true;
  }

  private void takeComma(char closer, int parent, int start) throws IOException {
    skipSeparation(parent);
    if (!cursor.take(',') && cursor.peek() != closer && !cursor.isAtDocumentEnd()) {
      throw cursor.refuse(
          "expected ',' or '" + closer + "' for the bracket on line " + cursor.lineOf(start));
    }
  }

  private void skipSeparation(int parent) throws IOException {
    cursor.skipSeparation();
    cursor.checkNoTabIndents(parent);
  }
}
