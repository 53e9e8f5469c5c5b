package marcel.lexer.scan;

import marcel.lexer.Problem;
import marcel.lexer.TokenKind;

/** Reads {@code r/pattern/flags}. Only with the flag {@code x} may a pattern span lines. */
final class RegexScanner {
  private static final String FLAGS = "dixmlsucU";

  private final Tape tape;

  /** A search for a closing slash failed up to here; repeating it would be quadratic. */
  private int searchedTo;

  RegexScanner(Tape tape) {
    this.tape = tape;
  }

  void regex(int openerLength) {
    int bound = tape.position() < searchedTo ? tape.lineEnd() : tape.limit();
    StringBuilder pattern = new StringBuilder();
    int close = tape.position() + openerLength;
    while (close < bound && tape.at(close) != '/') {
      if (tape.at(close) == '\\' && close + 1 < bound) {
        close++;
        if (tape.at(close) != '/') {
          pattern.append('\\');
        }
      }
      pattern.append((char) tape.at(close++));
    }
    int end = close + 1;
    while (close < bound && Words.isStart(tape.codePointAt(end))) {
      end += Character.charCount(tape.codePointAt(end));
    }
    if (close == bound || (close > tape.lineEnd() && !tape.text(close, end).contains("x"))) {
      searchedTo = Math.max(searchedTo, close);
      String help = "end it with /" + (openerLength == 1 ? "" : "; to divide r, write r / 2");
      tape.unclosed(openerLength, tape.lineEnd(), "this pattern is never closed", help);
    } else if (checkFlags(close + 1, end)) {
      tape.emit(TokenKind.REGEX, end, pattern.toString().replace("\r\n", "\n").replace('\r', '\n'));
    } else {
      tape.emit(TokenKind.MALFORMED, end);
    }
  }

  private boolean checkFlags(int start, int end) {
    for (int i = start; i < end; i++) {
      if (FLAGS.indexOf(tape.at(i)) < 0) {
        int after = i + Character.charCount(tape.codePointAt(i));
        tape.report(
            Problem.INVALID_LITERAL,
            i,
            after,
            "unknown pattern flag '" + tape.text(i, after) + "'",
            "the flags are d, i, x, m, l, s, u, c and U; write \\/ for a slash in the pattern");
        return false;
      }
    }
    return true;
  }
}
