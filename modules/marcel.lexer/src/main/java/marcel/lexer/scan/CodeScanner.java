package marcel.lexer.scan;

import marcel.lexer.Diagnosed;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;

/** The lexer's main loop, and the tokens that need no scanner of their own. */
public final class CodeScanner {
  private final ScanBuffer buffer;
  private final ScanBuffer.Mark beginning;
  private final QuoteScanner quotes;
  private final TemplateScanner templates;
  private final RegexScanner regexes;

  private CodeScanner(Source source, boolean distrustsQuotes) {
    buffer = new ScanBuffer(source);
    beginning = buffer.mark();
    quotes = new QuoteScanner(buffer, distrustsQuotes);
    templates = new TemplateScanner(buffer);
    regexes = new RegexScanner(buffer);
  }

  /** {@return the tokens of {@code source}} */
  public static Diagnosed<Tokens> scan(Source source) {
    CodeScanner scanner = new CodeScanner(source, false);
    Diagnosed<Tokens> tokens = scanner.run();
    // A string may span lines, so one forgotten quote turns the rest of the file inside out. Only
    // when that shows is the text read again, guessing which quote has no partner.
    return scanner.quotes.mayBeCodeBetweenStrings(tokens.hasErrors())
        ? new CodeScanner(source, true).run()
        : tokens;
  }

  private Diagnosed<Tokens> run() {
    if (buffer.at(0) == '\uFEFF') {
      buffer.emit(TokenKind.SPACE, 1);
    }
    if (buffer.has("#!", buffer.position())) {
      buffer.emit(TokenKind.LINE_COMMENT, buffer.lineEnd());
    }
    while (buffer.position() < buffer.limit() || templates.isOpen()) {
      if (buffer.position() == buffer.limit()) {
        templates.abandon();
      } else if (templates.isInText()) {
        templates.piece();
      } else {
        token(buffer.position());
      }
    }
    return buffer.result();
  }

  private void token(int start) {
    int c = buffer.codePointAt(start);
    switch (c) {
      case ' ', '\t', '\f' -> spaces(start);
      case '\n', '\r' ->
          buffer.emit(TokenKind.LINE_BREAK, start + (buffer.has("\r\n", start) ? 2 : 1));
      case '"' -> templates.open();
      case '\'' -> quotes.string();
      case '`' -> quotes.character();
      case '{' -> templates.leftBrace();
      case '}' -> templates.rightBrace();
      case '/' -> slash(start);
      case '\0' -> binaryFile(start);
      default -> {
        if (Identifiers.isStart(c)) {
          word(start);
        } else if (NumberScanner.startsAt(buffer, start)) {
          new NumberScanner(buffer).number();
        } else if (c == '#' && Identifiers.isStart(buffer.codePointAt(start + 1))) {
          buffer.emit(TokenKind.HOLE, Identifiers.end(buffer, start + 1));
        } else {
          symbol(start);
        }
      }
    }
  }

  private void spaces(int start) {
    int end = start;
    while (buffer.at(end) == ' ' || buffer.at(end) == '\t' || buffer.at(end) == '\f') {
      end++;
    }
    buffer.emit(TokenKind.SPACE, end);
  }

  private void word(int start) {
    TokenKind last = buffer.lastCode();
    boolean isMember =
        last == TokenKind.DOT
            || last == TokenKind.SAFE_DOT
            || last == TokenKind.AT
            || last == TokenKind.COLON_COLON;
    if (!isMember && buffer.at(start) == 'r' && buffer.at(start + 1) == '/') {
      regexes.regex(2);
    } else {
      int end = Identifiers.end(buffer, start);
      buffer.emit(Identifiers.kind(buffer.text(start, end)), end);
    }
  }

  private void slash(int start) {
    if (buffer.at(start + 1) == '/') {
      buffer.emit(TokenKind.LINE_COMMENT, buffer.lineEnd());
    } else if (buffer.at(start + 1) == '*') {
      blockComment(start);
    } else if (buffer.lastCode() == TokenKind.MATCH) {
      regexes.regex(1);
    } else {
      symbol(start);
    }
  }

  private void blockComment(int start) {
    for (int i = start + 2; i < buffer.limit(); i++) {
      if (buffer.has("*/", i)) {
        buffer.emit(TokenKind.BLOCK_COMMENT, i + 2);
        return;
      }
    }
    buffer.unclosed(2, buffer.limit(), "this comment is never closed", "end it with */");
  }

  private void symbol(int start) {
    TokenKind kind = Punctuators.longestAt(buffer, start);
    if (kind == null) {
      StrayCharacters.scan(buffer);
    } else {
      buffer.emit(kind, start + kind.spelling().length());
    }
  }

  /** No text has a NUL outside its literals, and an error for each odd byte would help nobody. */
  private void binaryFile(int offset) {
    templates.forget();
    buffer.rewind(beginning);
    buffer.report(
        Problem.UNEXPECTED_CHARACTER,
        offset,
        offset + 1,
        "this is not a text file: it holds a NUL character",
        "if it is source code, save it as UTF-8");
    buffer.emit(TokenKind.STRAY, buffer.limit());
  }
}
