package marcel.lexer.scan;

import java.util.Locale;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;

/** Explains characters that start no token. Most come from word processors and web pages. */
final class StrayCharacters {
  private static final String SMART_SINGLE_QUOTES = "‘’‚";
  private static final String SMART_DOUBLE_QUOTES = "“”„";
  private static final String DASHES = "‐‑‒–—−";
  private static final String NO_BREAK_SPACES = "\u00A0\u2007\u202F";

  private StrayCharacters() {}

  static void scan(Tape tape) {
    int c = tape.codePointAt(tape.position());
    if (SMART_SINGLE_QUOTES.indexOf(c) >= 0) {
      smartQuotes(tape, SMART_SINGLE_QUOTES, '\'');
    } else if (SMART_DOUBLE_QUOTES.indexOf(c) >= 0) {
      smartQuotes(tape, SMART_DOUBLE_QUOTES, '"');
    } else if (isBlank(c)) {
      blanks(tape, c);
    } else {
      others(tape, c);
    }
  }

  /** The whole would-be string is one mistake. */
  private static void smartQuotes(Tape tape, String quotes, char plain) {
    int start = tape.position();
    int close = start + 1;
    while (close < tape.lineEnd()
        && tape.at(close) != plain
        && quotes.indexOf(tape.at(close)) < 0) {
      close++;
    }
    String message = "a smart quote " + tape.text(start, start + 1) + " cannot start a string";
    String advice = "use the plain quote " + plain;
    if (close == tape.lineEnd()) {
      tape.report(Problem.UNEXPECTED_CHARACTER, start, start + 1, message, advice);
      tape.emit(TokenKind.UNCLOSED, close);
    } else {
      String fixed = plain + tape.text(start + 1, close) + plain;
      Diagnostic.Fix fix = new Diagnostic.Fix(advice, new Span(start, close + 1), fixed);
      tape.report(Problem.UNEXPECTED_CHARACTER, close + 1, message, fix);
      tape.emit(TokenKind.MALFORMED, close + 1);
    }
  }

  /** They are reported, then count as the spaces that they were meant to be. */
  private static void blanks(Tape tape, int first) {
    int end = tape.position();
    while (isBlank(tape.codePointAt(end)) || tape.at(end) == ' ') {
      end += Character.charCount(tape.codePointAt(end));
    }
    String what = NO_BREAK_SPACES.indexOf(first) >= 0 ? "no-break space" : name(first);
    Span span = new Span(tape.position(), end);
    boolean isInvisible = span.length() == 1 && Character.getType(first) == Character.FORMAT;
    Diagnostic.Fix fix =
        isInvisible
            ? new Diagnostic.Fix("delete it", span, "")
            : new Diagnostic.Fix("use a plain space", span, " ");
    tape.report(
        Problem.UNEXPECTED_CHARACTER, end, "unexpected " + what + " (" + code(first) + ")", fix);
    tape.emit(TokenKind.SPACE, end);
  }

  private static void others(Tape tape, int first) {
    int start = tape.position();
    int end = start + Character.charCount(first);
    while (tape.codePointAt(end) == first || isForeignSymbol(tape.codePointAt(end))) {
      end += Character.charCount(tape.codePointAt(end));
    }
    String message = "unexpected character '" + Character.toString(first) + "'";
    if (first < ' ' || first > '~') {
      message += " (" + code(first) + ", " + name(first) + ")";
    }
    String help =
        switch (first) {
          case '#' -> "a comment starts with //";
          case '$' -> "'$' interpolates only between double quotes, and cannot start a name";
          case '\\' -> "to continue a line, end it with an operator or a comma";
          case '\uFFFD' -> "save the file as UTF-8";
          default -> DASHES.indexOf(first) >= 0 ? "use the plain minus sign -" : null;
        };
    tape.report(Problem.UNEXPECTED_CHARACTER, start, end, message, help);
    // What follows a # is most likely a comment, whose words would only give more errors.
    tape.emit(TokenKind.STRAY, first == '#' ? tape.lineEnd() : end);
  }

  private static boolean isForeignSymbol(int c) {
    return c > '~' && !Words.isStart(c);
  }

  private static boolean isBlank(int c) {
    return c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT);
  }

  private static String name(int c) {
    String name = Character.getName(c);
    return name == null ? "unassigned" : name.toLowerCase(Locale.ROOT);
  }

  private static String code(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }
}
