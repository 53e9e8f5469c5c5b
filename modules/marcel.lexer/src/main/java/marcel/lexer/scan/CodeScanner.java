package marcel.lexer.scan;

import marcel.lexer.Diagnosed;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;

/** The lexer's main loop, and the tokens that need no scanner of their own. */
public final class CodeScanner {
  private final Tape tape;
  private final Tape.Mark beginning;
  private final QuoteScanner quotes;
  private final TemplateScanner templates;
  private final RegexScanner regexes;

  private CodeScanner(Source source, boolean distrustsQuotes) {
    tape = new Tape(source);
    beginning = tape.mark();
    quotes = new QuoteScanner(tape, distrustsQuotes);
    templates = new TemplateScanner(tape);
    regexes = new RegexScanner(tape);
  }

  /** {@return the tokens of {@code source}} */
  public static Diagnosed<Tokens> scan(Source source) {
    CodeScanner scanner = new CodeScanner(source, false);
    Diagnosed<Tokens> tokens = scanner.run();
    // A string may span lines, so one forgotten quote turns the rest of the file inside out. Only
    // when that shows is the text read again, guessing which quote has no partner.
    return scanner.quotes.mayBeInsideOut(tokens.hasErrors())
        ? new CodeScanner(source, true).run()
        : tokens;
  }

  private Diagnosed<Tokens> run() {
    if (tape.at(0) == '\uFEFF') {
      tape.emit(TokenKind.SPACE, 1);
    }
    if (tape.has("#!", tape.position())) {
      tape.emit(TokenKind.LINE_COMMENT, tape.lineEnd());
    }
    while (tape.position() < tape.limit() || templates.isOpen()) {
      if (tape.position() == tape.limit()) {
        templates.abandon();
      } else if (templates.isInText()) {
        templates.piece();
      } else {
        token(tape.position());
      }
    }
    return tape.result();
  }

  private void token(int start) {
    int c = tape.codePointAt(start);
    switch (c) {
      case ' ', '\t', '\f' -> spaces(start);
      case '\n', '\r' -> tape.emit(TokenKind.LINE_BREAK, start + (tape.has("\r\n", start) ? 2 : 1));
      case '"' -> templates.open();
      case '\'' -> quotes.string();
      case '`' -> quotes.character();
      case '{' -> templates.leftBrace();
      case '}' -> templates.rightBrace();
      case '/' -> slash(start);
      case '\0' -> binaryFile(start);
      default -> {
        if (Words.isStart(c)) {
          word(start);
        } else if (NumberScanner.startsAt(tape, start)) {
          new NumberScanner(tape).number();
        } else if (c == '#' && Words.isStart(tape.codePointAt(start + 1))) {
          tape.emit(TokenKind.HOLE, Words.end(tape, start + 1));
        } else {
          symbol(start);
        }
      }
    }
  }

  private void spaces(int start) {
    int end = start;
    while (tape.at(end) == ' ' || tape.at(end) == '\t' || tape.at(end) == '\f') {
      end++;
    }
    tape.emit(TokenKind.SPACE, end);
  }

  private void word(int start) {
    TokenKind last = tape.lastCode();
    boolean isMember = last == TokenKind.DOT || last == TokenKind.SAFE_DOT || last == TokenKind.AT;
    if (!isMember && tape.at(start) == 'r' && tape.at(start + 1) == '/') {
      regexes.regex(2);
    } else {
      int end = Words.end(tape, start);
      tape.emit(Words.kind(tape.text(start, end)), end);
    }
  }

  private void slash(int start) {
    if (tape.at(start + 1) == '/') {
      tape.emit(TokenKind.LINE_COMMENT, tape.lineEnd());
    } else if (tape.at(start + 1) == '*') {
      blockComment(start);
    } else if (tape.lastCode() == TokenKind.MATCH) {
      regexes.regex(1);
    } else {
      symbol(start);
    }
  }

  private void blockComment(int start) {
    for (int i = start + 2; i < tape.limit(); i++) {
      if (tape.has("*/", i)) {
        tape.emit(TokenKind.BLOCK_COMMENT, i + 2);
        return;
      }
    }
    tape.unclosed(2, tape.limit(), "this comment is never closed", "end it with */");
  }

  private void symbol(int start) {
    TokenKind kind = Symbols.longestAt(tape, start);
    if (kind == null) {
      StrayCharacters.scan(tape);
    } else {
      tape.emit(kind, start + kind.spelling().length());
    }
  }

  /** No text has a NUL outside its literals, and an error for each odd byte would help nobody. */
  private void binaryFile(int offset) {
    templates.forget();
    tape.rewind(beginning);
    tape.report(
        Problem.UNEXPECTED_CHARACTER,
        offset,
        offset + 1,
        "this is not a text file: it holds a NUL character",
        "if it is source code, save it as UTF-8");
    tape.emit(TokenKind.STRAY, tape.limit());
  }
}
