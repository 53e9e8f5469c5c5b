package marcel.lexer.scan;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.lexer.stack.Nesting;
import org.jspecify.annotations.Nullable;

/** The text, and the tokens cut from it so far. Each starts where the last ended: none is lost. */
final class ScanBuffer {
  /** What {@link #at} gives past the limit. */
  static final int NOTHING = -1;

  /** The depth to which text is cut: far past the parser's limit, yet small in memory. */
  static final int DEEPEST_CUT = 20 * Nesting.MAX_LEVELS;

  /** A point to which scanning can go back. */
  record Mark(int position, int tokens, int diagnostics, int depth) {}

  private final Source source;
  private final String text;

  /** A script is lexed before the JIT has started, when each {@code charAt} is five calls. */
  private final char[] characters;

  private final List<Token> tokens = new ArrayList<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private int position;
  private int limit;
  private int lineEnd = -1;

  /** How many brackets of any shape are open. */
  private int depth;

  private TokenKind lastCode = TokenKind.END;

  ScanBuffer(Source source) {
    this.source = source;
    this.text = source.text();
    this.characters = text.toCharArray();
    this.limit = text.length();
  }

  /** Where the next token starts. */
  int position() {
    return position;
  }

  /** Where reading stops: the end of the text, or of the line inside a one-line string. */
  int limit() {
    return limit;
  }

  void limitToLine() {
    limit = lineEnd();
  }

  void liftLimit() {
    limit = text.length();
  }

  /** The end of the current line; kept, since a long line may ask for it at every token. */
  int lineEnd() {
    if (lineEnd < position) {
      lineEnd = lineEndFrom(position);
    }
    return lineEnd;
  }

  int lineEndFrom(int offset) {
    int end = offset;
    while (end < characters.length && !isLineBreak(characters[end])) {
      end++;
    }
    return end;
  }

  static boolean isLineBreak(int c) {
    return c == '\n' || c == '\r';
  }

  int at(int offset) {
    return offset < limit ? characters[offset] : NOTHING;
  }

  int codePointAt(int offset) {
    int unit = at(offset);
    return unit < Character.MIN_SURROGATE ? unit : text.codePointAt(offset);
  }

  boolean has(String expected, int offset) {
    return text.startsWith(expected, offset);
  }

  String text(int start, int end) {
    return text.substring(start, end);
  }

  /** The kind of the last token that is not a space or comment. */
  TokenKind lastCode() {
    return lastCode;
  }

  void emit(TokenKind kind, int end) {
    emit(kind, end, null);
  }

  void emit(TokenKind kind, int end, @Nullable Object value) {
    int outer = depth;
    depth = Math.max(0, depth + depthChange(kind));
    if (Math.min(outer, depth) > DEEPEST_CUT) {
      leaveUncut(end);
    } else {
      tokens.add(new Token(kind, new Span(position, end), value));
    }
    position = end;
    if (!kind.isTrivia()) {
      lastCode = kind;
    }
  }

  private static int depthChange(TokenKind kind) {
    return switch (kind) {
      case LEFT_PAREN, LEFT_BRACKET, SAFE_BRACKET, LEFT_BRACE, INTERPOLATION_START -> 1;
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, INTERPOLATION_END -> -1;
      default -> 0;
    };
  }

  /** One token grows over all that is too deep, since millions of brackets would fill the heap. */
  private void leaveUncut(int end) {
    boolean goesOn = tokens.getLast().kind() == TokenKind.TOO_DEEP;
    int start = goesOn ? tokens.removeLast().span().start() : position;
    tokens.add(new Token(TokenKind.TOO_DEEP, new Span(start, end), null));
  }

  void report(Problem problem, int start, int end, String message, @Nullable String help) {
    Diagnostic error = Diagnostic.error(problem, source, new Span(start, end), message);
    add(help == null ? error : error.with(new Diagnostic.Help(help)));
  }

  void report(Problem problem, int end, String message, Diagnostic.Hint hint) {
    add(Diagnostic.error(problem, source, new Span(position, end), message).with(hint));
  }

  /** After a stray character, the rest of its line is probably not code: it gets no more errors. */
  private void add(Diagnostic error) {
    boolean followsStray =
        !diagnostics.isEmpty()
            && diagnostics.getLast().problem() == Problem.UNEXPECTED_CHARACTER
            && diagnostics.getLast().line() == error.line();
    if (!followsStray && depth <= DEEPEST_CUT) {
      diagnostics.add(error);
    }
  }

  /** Emits a literal whose content is wrong. */
  void malformed(int end, String message, @Nullable String help) {
    report(Problem.INVALID_LITERAL, position, end, message, help);
    emit(TokenKind.MALFORMED, end);
  }

  /** Emits a literal or comment that lacks its end, and reports it where it opens. */
  void unclosed(int openerLength, int end, String message, @Nullable String help) {
    report(Problem.UNCLOSED_LITERAL, position, position + openerLength, message, help);
    emit(TokenKind.UNCLOSED, end);
  }

  Mark mark() {
    return new Mark(position, tokens.size(), diagnostics.size(), depth);
  }

  /** Forgets everything since {@code mark}. The caller covers it with one token, never rereads. */
  void rewind(Mark mark) {
    position = mark.position();
    depth = mark.depth();
    tokens.subList(mark.tokens(), tokens.size()).clear();
    diagnostics.subList(mark.diagnostics(), diagnostics.size()).clear();
  }

  Diagnosed<Tokens> result() {
    return new Diagnosed<>(new Tokens(source, tokens), diagnostics);
  }
}
