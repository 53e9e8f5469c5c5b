package marcel.yaml.parse;

import java.io.IOException;

/** Reads text without quotes, which runs on over the lines that are indented enough. */
final class PlainScalar {
  private final Cursor cursor;
  private final int parent;
  private final boolean isInBrackets;

  PlainScalar(Cursor cursor, int parent, boolean isInBrackets) {
    this.cursor = cursor;
    this.parent = parent;
    this.isInBrackets = isInBrackets;
  }

  /** It leaves the cursor at the next token or comment, which may be on a later line. */
  Node.Scalar read() throws IOException {
    checkStart();
    String first = line();
    int breaks = cursor.skipLineBreaks();
    if (!continuesAfter(breaks)) {
      return new Node.Scalar(first, /* isPlain= */ true);
    }
    StringBuilder text = new StringBuilder(first);
    do {
      text.append(folded(breaks)).append(line());
      breaks = cursor.skipLineBreaks();
    } while (continuesAfter(breaks));
    return new Node.Scalar(text.toString(), /* isPlain= */ true);
  }

  /** {@return what line breaks inside text stand for} One is a space, and each further is kept. */
  static String folded(int breaks) {
    return breaks == 1 ? " " : "\n".repeat(breaks - 1);
  }

  /** A dash before a bracket or comma, as in {@code [+, -]}, is text as it is in YAML 1.1. */
  private void checkStart() throws IOException {
    char first = cursor.peek();
    if (",]}&!|>%@`".indexOf(first) >= 0
        || cursor.isAtIndicator('-')
        || (first == '?' && endsWord(cursor.peek(1)))) {
      throw cursor.refuse("text that starts with '" + first + "' needs quotes here");
    }
  }

  /** {@return the text on this line, without the blanks after it} */
  private String line() {
    int start = cursor.position();
    int end = start;
    while (isAtText()) {
      do {
        cursor.advance(1);
      } while (cursor.peek() == '#' || isAtText());
      end = cursor.position();
      cursor.skipBlanks();
    }
    return cursor.textFrom(start).substring(0, end - start);
  }

  private boolean continuesAfter(int breaks) throws IOException {
    if (breaks == 0 || cursor.isAtDocumentEnd() || !isAtText()) {
      return false;
    }
    cursor.checkNoTabIndents(parent);
    return isInBrackets || cursor.indentation() > parent;
  }

  private boolean isAtText() {
    char next = cursor.peek();
    return next != '#' && !endsWord(next == ':' ? cursor.peek(1) : next);
  }

  private boolean endsWord(char character) {
    return Cursor.isWhite(character) || (isInBrackets && Cursor.isFlowIndicator(character));
  }
}
