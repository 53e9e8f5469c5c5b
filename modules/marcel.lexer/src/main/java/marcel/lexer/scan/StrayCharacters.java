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

  static void scan(ScanBuffer buffer) {
    int c = buffer.codePointAt(buffer.position());
    if (SMART_SINGLE_QUOTES.indexOf(c) >= 0) {
      smartQuotes(buffer, SMART_SINGLE_QUOTES, '\'');
    } else if (SMART_DOUBLE_QUOTES.indexOf(c) >= 0) {
      smartQuotes(buffer, SMART_DOUBLE_QUOTES, '"');
    } else if (isBlank(c)) {
      blanks(buffer, c);
    } else {
      others(buffer, c);
    }
  }

  /** The whole would-be string is one mistake. */
  private static void smartQuotes(ScanBuffer buffer, String quotes, char plain) {
    int start = buffer.position();
    int close = start + 1;
    while (close < buffer.lineEnd()
        && buffer.at(close) != plain
        && quotes.indexOf(buffer.at(close)) < 0) {
      close++;
    }
    String message = "a smart quote " + buffer.text(start, start + 1) + " cannot start a string";
    String advice = "use the plain quote " + plain;
    if (close == buffer.lineEnd()) {
      buffer.report(Problem.UNEXPECTED_CHARACTER, start, start + 1, message, advice);
      buffer.emit(TokenKind.UNCLOSED, close);
    } else {
      String fixed = plain + buffer.text(start + 1, close) + plain;
      Diagnostic.Fix fix = new Diagnostic.Fix(advice, new Span(start, close + 1), fixed);
      buffer.report(Problem.UNEXPECTED_CHARACTER, close + 1, message, fix);
      buffer.emit(TokenKind.MALFORMED, close + 1);
    }
  }

  /** They are reported, then count as the spaces that they were meant to be. */
  private static void blanks(ScanBuffer buffer, int first) {
    int end = buffer.position();
    while (isBlank(buffer.codePointAt(end)) || buffer.at(end) == ' ') {
      end += Character.charCount(buffer.codePointAt(end));
    }
    String what = NO_BREAK_SPACES.indexOf(first) >= 0 ? "no-break space" : name(first);
    Span span = new Span(buffer.position(), end);
    boolean isInvisible = span.length() == 1 && Character.getType(first) == Character.FORMAT;
    Diagnostic.Fix fix =
        isInvisible
            ? new Diagnostic.Fix("delete it", span, "")
            : new Diagnostic.Fix("use a plain space", span, " ");
    buffer.report(
        Problem.UNEXPECTED_CHARACTER, end, "unexpected " + what + " (" + code(first) + ")", fix);
    buffer.emit(TokenKind.SPACE, end);
  }

  private static void others(ScanBuffer buffer, int first) {
    int start = buffer.position();
    int end = start + Character.charCount(first);
    while (buffer.codePointAt(end) == first || isForeignSymbol(buffer.codePointAt(end))) {
      end += Character.charCount(buffer.codePointAt(end));
    }
    String message = "unexpected character '" + Character.toString(first) + "'";
    if (first < ' ' || first > '~') {
      message += " (" + code(first) + ", " + name(first) + ")";
    }
    String help =
        switch (first) {
          case '#' -> "a comment starts with //";
          case '$' -> "'$' interpolates only between double quotes, and cannot start a name";
          case '\\' ->
              buffer.text(start, buffer.lineEnd()).matches("\\\\\\S.*/.*")
                  ? "a pattern is written r/…/, and a string between quotes"
                  : "to continue a line, end it with an operator or a comma";
          case '\uFFFD' -> "save the file as UTF-8";
          default -> DASHES.indexOf(first) >= 0 ? "use the plain minus sign -" : null;
        };
    buffer.report(Problem.UNEXPECTED_CHARACTER, start, end, message, help);
    // What follows a # is most likely a comment, whose words would only give more errors.
    buffer.emit(TokenKind.STRAY, first == '#' ? buffer.lineEnd() : end);
  }

  private static boolean isForeignSymbol(int c) {
    return c > '~' && !Identifiers.isStart(c);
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
