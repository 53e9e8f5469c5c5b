package marcel.yaml.parse;

import java.io.IOException;
import java.util.HexFormat;

/** Reads text in single or double quotes. As in YAML 1.1, its lines need not be indented. */
final class QuotedScalar {
  private static final String ESCAPE_LETTERS = "0abt\tnvfre \"/\\N_LP";
  private static final String ESCAPED = "\0\7\b\t\t\n\13\f\r\33 \"/\\\u0085\u00A0\u2028\u2029";

  private final Cursor cursor;
  private final int start;
  private final char quote;
  private final StringBuilder text = new StringBuilder();

  QuotedScalar(Cursor cursor) {
    this.cursor = cursor;
    start = cursor.position();
    quote = cursor.peek();
  }

  Node.Scalar read() throws IOException {
    cursor.advance(1);
    while (true) {
      char next = cursor.peek();
      if (cursor.isAtDocumentEnd()) {
        throw cursor.refuseAt(start, "this quote is never closed");
      } else if (Cursor.isWhite(next)) {
        whiteSpace();
      } else if (quote == '"' && cursor.take('\\')) {
        escape();
      } else {
        cursor.advance(1);
        if (next == quote && !(quote == '\'' && cursor.take('\''))) {
          return new Node.Scalar(text.toString(), /* isPlain= */ false);
        }
        text.append(next);
      }
    }
  }

  /** Blanks are kept, except around a line break. */
  private void whiteSpace() {
    int first = cursor.position();
    int breaks = cursor.skipLineBreaks();
    text.append(breaks == 0 ? cursor.textFrom(first) : PlainScalar.folded(breaks));
  }

  private void escape() throws IOException {
    char letter = cursor.peek();
    int index = ESCAPE_LETTERS.indexOf(letter);
    if (index >= 0) {
      cursor.advance(1);
      text.append(ESCAPED.charAt(index));
      return;
    }
    switch (letter) {
      case '\n' -> text.append("\n".repeat(cursor.skipLineBreaks() - 1));
      case 'x' -> codePoint(2);
      case 'u' -> codePoint(4);
      case 'U' -> codePoint(8);
      default ->
          throw cursor.refuseAt(
              cursor.position() - 1,
              "this backslash starts no escape; double it, or use single quotes");
    }
  }

  private void codePoint(int digits) throws IOException {
    int backslash = cursor.position() - 1;
    cursor.advance(1);
    int code = 0;
    for (int i = 0; i < digits; i++) {
      if (!HexFormat.isHexDigit(cursor.peek())) {
        throw cursor.refuseAt(backslash, "this escape needs " + digits + " hexadecimal digits");
      }
      code = code * 16 + HexFormat.fromHexDigit(cursor.peek());
      cursor.advance(1);
    }
    if (!Character.isValidCodePoint(code)) {
      throw cursor.refuseAt(backslash, "this escape is beyond Unicode");
    }
    text.appendCodePoint(code);
  }
}
