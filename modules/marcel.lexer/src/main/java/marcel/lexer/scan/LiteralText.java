package marcel.lexer.scan;

import marcel.lexer.Problem;

/** Gathers the value of a string or character. Only its first bad escape is reported. */
final class LiteralText {
  private static final String ESCAPES = "btnfr0\\'\"`/$";
  private static final String MEANINGS = "\b\t\n\f\r\0\\'\"`/$";
  private static final int UNICODE_ESCAPE_LENGTH = 6;

  private final ScanBuffer buffer;
  private final StringBuilder value = new StringBuilder();
  private boolean isMalformed;

  LiteralText(ScanBuffer buffer) {
    this.buffer = buffer;
  }

  /** Adds the character or escape at {@code offset}, and gives the offset after it. */
  int add(int offset) {
    return buffer.at(offset) == '\\' && offset + 1 < buffer.limit()
        ? escape(offset)
        : addRaw(offset);
  }

  /** Every line break becomes LF, so a program means the same however it was saved. */
  int addRaw(int offset) {
    int c = buffer.at(offset);
    value.append(c == '\r' ? '\n' : (char) c);
    return offset + (c == '\r' && buffer.at(offset + 1) == '\n' ? 2 : 1);
  }

  private int escape(int offset) {
    int letter = buffer.codePointAt(offset + 1);
    int index = ESCAPES.indexOf(letter);
    int end = offset + 1 + Character.charCount(letter);
    if (index >= 0) {
      value.append(MEANINGS.charAt(index));
    } else if (letter == 'u') {
      return unicodeEscape(offset);
    } else if (ScanBuffer.isLineBreak(letter)) {
      reject(offset, offset + 1, "a backslash cannot end a line");
    } else {
      reject(offset, end, "unknown escape '" + buffer.text(offset, end) + "'");
    }
    return end;
  }

  private int unicodeEscape(int offset) {
    int end = offset + 2;
    while (end < offset + UNICODE_ESCAPE_LENGTH && NumberScanner.isDigit(buffer.at(end), 16)) {
      end++;
    }
    if (end == offset + UNICODE_ESCAPE_LENGTH) {
      value.append((char) Integer.parseInt(buffer.text(offset + 2, end), 16));
    } else {
      reject(offset, end, "the escape '\\u' needs four hexadecimal digits");
    }
    return end;
  }

  private void reject(int start, int end, String message) {
    if (!isMalformed) {
      buffer.report(Problem.UNKNOWN_ESCAPE, start, end, message, "write \\\\ for a backslash");
    }
    isMalformed = true;
  }

  boolean isMalformed() {
    return isMalformed;
  }

  String value() {
    return value.toString();
  }
}
