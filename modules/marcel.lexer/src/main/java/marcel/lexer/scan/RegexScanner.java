package marcel.lexer.scan;

import marcel.lexer.Problem;
import marcel.lexer.TokenKind;

/** Reads {@code r/pattern/flags}. Only with the flag {@code x} may a pattern span lines. */
final class RegexScanner {
  private static final String FLAGS = "dixmlsucU";

  private final ScanBuffer buffer;

  /** A search for a closing slash failed up to here; repeating it would be quadratic. */
  private int searchedTo;

  RegexScanner(ScanBuffer buffer) {
    this.buffer = buffer;
  }

  void regex(int openerLength) {
    int bound = buffer.position() < searchedTo ? buffer.lineEnd() : buffer.limit();
    StringBuilder pattern = new StringBuilder();
    int close = buffer.position() + openerLength;
    while (close < bound && buffer.at(close) != '/') {
      if (buffer.at(close) == '\\' && close + 1 < bound) {
        close++;
        if (buffer.at(close) != '/') {
          pattern.append('\\');
        }
      }
      pattern.append((char) buffer.at(close++));
    }
    int end = close + 1;
    while (close < bound && Identifiers.isStart(buffer.codePointAt(end))) {
      end += Character.charCount(buffer.codePointAt(end));
    }
    if (close == bound || (close > buffer.lineEnd() && !buffer.text(close, end).contains("x"))) {
      searchedTo = Math.max(searchedTo, close);
      String help = "end it with /" + (openerLength == 1 ? "" : "; to divide r, write r / 2");
      buffer.unclosed(openerLength, buffer.lineEnd(), "this pattern is never closed", help);
    } else if (checkFlags(close + 1, end)) {
      buffer.emit(
          TokenKind.REGEX, end, pattern.toString().replace("\r\n", "\n").replace('\r', '\n'));
    } else {
      buffer.emit(TokenKind.MALFORMED, end);
    }
  }

  private boolean checkFlags(int start, int end) {
    for (int i = start; i < end; i++) {
      if (FLAGS.indexOf(buffer.at(i)) < 0) {
        int after = i + Character.charCount(buffer.codePointAt(i));
        buffer.report(
            Problem.INVALID_LITERAL,
            i,
            after,
            "unknown pattern flag '" + buffer.text(i, after) + "'",
            "the flags are d, i, x, m, l, s, u, c and U; write \\/ for a slash in the pattern");
        return false;
      }
    }
    return true;
  }
}
