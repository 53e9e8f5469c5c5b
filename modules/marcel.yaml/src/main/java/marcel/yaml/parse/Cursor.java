package marcel.yaml.parse;

import java.io.IOException;
import marcel.data.Document;
import marcel.data.Input;
import marcel.data.Place;
import marcel.json.codec.Limits;

/** A position in the text, which knows its line's indentation and how deeply it is nested. */
final class Cursor {
  /** What is seen past the text's end. YAML allows no such character. */
  static final char END = '\0';

  static final String TAB_INDENTS = "a tab cannot indent; use spaces";

  private final Document document;
  private final String text;
  private int position;
  private int lineStart;
  private int indentation;
  private int firstNonBlank;
  private int depth;

  Cursor(Document document) {
    this.document = document;
    text = document.text();
    measureLine();
  }

  int position() {
    return position;
  }

  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return charAt(position + ahead);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : END;
  }

  String textFrom(int start) {
    return text.substring(start, position);
  }

  /** Moves within the line. */
  void advance(int count) {
    position += count;
  }

  boolean take(char expected) {
    boolean isThere = peek() == expected;
    position += isThere ? 1 : 0;
    return isThere;
  }

  /** Moves over a line break, if one is here. */
  boolean takeLineBreak() {
    if (!take('\n')) {
      return false;
    }
    // Files that are joined into one stream each bring their mark.
    take(Input.BYTE_ORDER_MARK);
    measureLine();
    return true;
  }

  private void measureLine() {
    lineStart = position;
    int index = position;
    while (charAt(index) == ' ') {
      index++;
    }
    indentation = index - lineStart;
    while (isBlank(charAt(index))) {
      index++;
    }
    firstNonBlank = index;
  }

  void skipBlanks() {
    while (isBlank(peek())) {
      position++;
    }
  }

  void skipRestOfLine() {
    while (!isAtLineEnd()) {
      position++;
    }
  }

  /** Moves over blanks and line breaks, and says how many line breaks there were. */
  int skipLineBreaks() {
    int breaks = 0;
    for (skipBlanks(); takeLineBreak(); skipBlanks()) {
      breaks++;
    }
    return breaks;
  }

  /** Moves to the next token. As in YAML 1.1, a comment may touch the token before it. */
  void skipSeparation() {
    do {
      skipBlanks();
      if (peek() == '#') {
        skipRestOfLine();
      }
    } while (takeLineBreak());
  }

  /** {@return the text up to the next blank or line break} */
  String takeWord() {
    int start = position;
    while (!isWhite(peek())) {
      position++;
    }
    return textFrom(start);
  }

  int column() {
    return position - lineStart;
  }

  /** {@return how many spaces start the line} A tab does not count, nor do the spaces after one. */
  int indentation() {
    return indentation;
  }

  boolean isFirstOnLine() {
    return position == firstNonBlank;
  }

  boolean isOnLineOf(int index) {
    return index >= lineStart;
  }

  /** {@return whether the blanks just before this position include a tab} */
  boolean followsTab() {
    int index = position - 1;
    while (index >= lineStart && text.charAt(index) == ' ') {
      index--;
    }
    return index >= lineStart && text.charAt(index) == '\t';
  }

  /** Refuses a line's first token that only a tab puts beyond this column. */
  void checkNoTabIndents(int column) throws IOException {
    if (isFirstOnLine() && indentation <= column && followsTab() && peek() != END) {
      throw refuseAt(lineStart + indentation, TAB_INDENTS);
    }
  }

  boolean isAtLineEnd() {
    return peek() == '\n' || peek() == END;
  }

  boolean isAtCommentOrLineEnd() {
    return peek() == '#' || isAtLineEnd();
  }

  /** {@return whether the character stands alone, as the {@code -} of {@code - 1} does} */
  boolean isAtIndicator(char indicator) {
    return peek() == indicator && isWhite(peek(1));
  }

  /** {@return whether the line starts here, with {@code ---} or {@code ...}} */
  boolean isAtMarker(String marker) {
    return column() == 0 && text.startsWith(marker, position) && isWhite(peek(marker.length()));
  }

  boolean isAtDocumentEnd() {
    return peek() == END || isAtMarker("---") || isAtMarker("...");
  }

  /** Enters the collection that starts at this index. */
  void descend(int start) throws IOException {
    if (++depth > Limits.DEPTH) {
      throw refuseAt(start, Limits.TOO_DEEP);
    }
  }

  void ascend() {
    depth--;
  }

  IOException refuse(String reason) {
    return refuseAt(position, reason);
  }

  IOException refuseAt(int index, String reason) {
    Place place = document.placeAt(index);
    int line = (int) place.line();
    return place.refuse(reason + document.remarkOnSpaces(line - 1, line));
  }

  long lineOf(int index) {
    return document.placeAt(index).line();
  }

  static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  static boolean isWhite(char character) {
    return isBlank(character) || character == '\n' || character == END;
  }

  static boolean isFlowIndicator(char character) {
    return ",[]{}".indexOf(character) >= 0;
  }
}
