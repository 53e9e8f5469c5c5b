package marcel.parser.tokens;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Diagnostic.Hint;
import marcel.lexer.Diagnostic.Related;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;

/**
 * The parser's place among the tokens, and its way back after an error.
 *
 * <p>Nothing is thrown. A <em>failure</em> reports one error and moves the cursor to the end of the
 * text, so every rule in progress returns what it has, in silence. The nearest statement, branch,
 * member or header then <em>resumes</em> from the place of the failure and skips what is left of
 * it.
 */
public final class Cursor {
  private static final int LONGEST_QUOTED_TOKEN = 40;

  /** Knows what someone who is used to another language meant by an unexpected token. */
  public interface Adviser {
    /** {@return ways out of a failure at {@code position}, in a statement from {@code start}} */
    List<Hint> advise(int position, int start);
  }

  private final TokenTable tokens;
  private final SyntaxErrors findings;
  private final Adviser adviser;
  private int position;
  private int previousEnd;
  private int statementStart;
  private int failedAt = NONE;
  private int resumedAt = NONE;

  /** Starts at the first token. */
  public Cursor(TokenTable tokens, SyntaxErrors findings, Adviser adviser) {
    this.tokens = tokens;
    this.findings = findings;
    this.adviser = adviser;
  }

  // Moving

  public int position() {
    return position;
  }

  public TokenKind kind() {
    return tokens.kind(position);
  }

  public boolean at(TokenKind kind) {
    return kind() == kind;
  }

  /** {@return whether the next token is a {@code kind} on the line of the last one} */
  public boolean atOnLine(TokenKind kind) {
    return tokens.isOnLine(position, kind);
  }

  /** {@return the span of the token that is stepped over} */
  public Span advance() {
    Span span = tokens.span(position);
    moveTo(tokens.next(position));
    return span;
  }

  /** Steps over the {@code >} with which the next token starts. */
  public void advanceOverAngle() {
    previousEnd = tokens.span(position).start() + 1;
    position++;
  }

  /** Steps over everything before {@code index}. */
  public void moveTo(int index) {
    if (index > position) {
      position = index;
      previousEnd = tokens.span(index - 1).end();
    }
  }

  public boolean accept(TokenKind kind) {
    boolean found = at(kind);
    if (found) {
      advance();
    }
    return found;
  }

  public boolean expect(TokenKind kind) {
    boolean found = accept(kind);
    if (!found) {
      expected("'" + kind.spelling() + "'");
    }
    return found;
  }

  /** {@return the text from the token at {@code start} through the last one stepped over} */
  public Span spanFrom(int start) {
    return new Span(Math.min(tokens.span(start).start(), previousEnd), previousEnd);
  }

  /** {@return the empty span after the last token stepped over, for what is missing there} */
  public Span gap() {
    return new Span(previousEnd, previousEnd);
  }

  // Brackets

  /** {@return whether another element follows in the list that {@code opener} began} */
  public boolean inList(int opener) {
    boolean isLeft = tokens.partner(opener) == NONE && isOutdented(position);
    return !isLeft && !at(TokenKind.END) && !TokenTable.isCloser(kind());
  }

  /** Steps over the token that closes {@code opener}, or fails. */
  public void close(int opener) {
    if (failed()) {
      return;
    }
    TokenKind closer = Objects.requireNonNull(TokenTable.closerOf(tokens.kind(opener)));
    if (accept(closer)) {
      return;
    }
    String what = closer == TokenKind.INTERPOLATION_END ? "'}'" : "'" + closer.spelling() + "'";
    int line = tokens.source().line(tokens.span(opener).start());
    if (tokens.partner(opener) == NONE && line != tokens.source().line(previousEnd)) {
      String text = "the '" + tokens.text(opener) + "' is here";
      expected(what, new Related(text, tokens.span(opener)));
    } else {
      expected(what);
    }
  }

  // Errors

  /** Reports a mistake after which parsing simply goes on. */
  public void report(Span span, String message, Hint... hints) {
    report(Problem.SYNTAX, span, message, hints);
  }

  /** Reports a mistake after which parsing simply goes on. */
  public void report(Problem problem, Span span, String message, Hint... hints) {
    if (!failed()) {
      findings.add(problem, span, message, List.of(hints));
    }
  }

  /** Reports that the next token is not {@code what}, without failing. */
  public void reportExpected(String what, Hint... hints) {
    if (failed() || at(TokenKind.STRAY) || at(TokenKind.UNCLOSED) || isOrphanedClause()) {
      return;
    }
    // The mistake is on the line left unfinished, not on the innocent one below it.
    boolean isUnfinished = isOutdented(position);
    String found = isUnfinished && !at(TokenKind.END) ? "the end of the line" : describeNext();
    findings.add(
        Problem.SYNTAX,
        isUnfinished ? gap() : tokens.span(position),
        "expected " + what + ", found " + found,
        hints.length > 0 ? List.of(hints) : adviser.advise(position, statementStart));
  }

  /** Fails because the next token is not {@code what}. */
  public void expected(String what, Hint... hints) {
    reportExpected(what, hints);
    abandon();
  }

  /** Fails at the next token, with a message of the caller's. */
  public void fail(String message, Hint... hints) {
    report(tokens.span(position), message, hints);
    abandon();
  }

  /** Fails for a mistake that has been reported. */
  public void abandon() {
    if (!failed()) {
      failedAt = position;
      position = tokens.end();
    }
  }

  public boolean failed() {
    return failedAt != NONE;
  }

  /** {@return the index of the token at which the parser failed, or {@link TokenTable#NONE}} */
  public int failedAt() {
    return failedAt;
  }

  private String describeNext() {
    if (at(TokenKind.END)) {
      return "the end of the file";
    } else if (at(TokenKind.STRING) || at(TokenKind.TEMPLATE_START)) {
      return "a string";
    }
    String text = tokens.text(position);
    if (text.isEmpty()) {
      return "the end of the block";
    } else if (text.length() > LONGEST_QUOTED_TOKEN) {
      return "'" + text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED_TOKEN / 2)) + "...'";
    }
    return (tokens.isKeyword(position) ? "the keyword '" : "'") + text + "'";
  }

  /** Whether the next token is an {@code else} or its kin whose statement was skipped. */
  private boolean isOrphanedClause() {
    return hasJustResumed() && isClause(position);
  }

  /** {@return whether the token is an {@code else}, {@code catch} or {@code finally}} */
  public boolean isClause(int index) {
    TokenKind kind = tokens.kind(index);
    return (kind == TokenKind.ELSE || kind == TokenKind.CATCH || kind == TokenKind.FINALLY)
        && tokens.kind(index - 1) != TokenKind.DOT
        && tokens.kind(index - 1) != TokenKind.COLON_COLON
        && tokens.kind(index + 1) != TokenKind.COLON;
  }

  // Recovery

  /** Marks the start of a statement, branch or member, and gives the mark that it replaces. */
  public int beginStatement() {
    int outer = statementStart;
    statementStart = position;
    return outer;
  }

  /** Restores the mark that {@link #beginStatement} gave. */
  public void endStatement(int outer) {
    statementStart = outer;
  }

  /**
   * {@return whether the token starts a later line that is no deeper than the statement's first}
   * Indentation only ever chooses among the readings of broken code.
   */
  public boolean isOutdented(int index) {
    return index > statementStart
        && tokens.startsLine(index)
        && tokens.indent(index) <= tokens.indent(statementStart);
  }

  /** Ends the failure, if any, and goes back to where it happened. */
  public void resume() {
    if (failed()) {
      position = failedAt;
      failedAt = NONE;
    }
  }

  /** Resumes after the brackets that were opened since {@code start}, where they have an end. */
  public void resumeOutside(int start) {
    resume();
    int target = position;
    for (int open = tokens.enclosing(position); open >= start; open = tokens.enclosing(open)) {
      target = tokens.afterGroup(open);
    }
    moveTo(target);
  }

  /** Resumes at the next statement, branch or member. */
  public void skipStatement() {
    resumeOutside(statementStart);
    while (!at(TokenKind.END) && !at(TokenKind.RIGHT_BRACE) && !accept(TokenKind.SEMICOLON)) {
      if (position > statementStart && (isClause(position) || startsNextStatement())) {
        break;
      }
      moveTo(tokens.afterGroup(position));
    }
    resumedAt = position;
  }

  private boolean startsNextStatement() {
    return isOutdented(position) && !tokens.continuesLine(position) && !TokenTable.isCloser(kind());
  }

  /** Resumes where the body of a broken header may start: at a brace, an arrow or a new line. */
  public void skipHeader(int start) {
    resumeOutside(start);
    while (!at(TokenKind.LEFT_BRACE)
        && !at(TokenKind.RIGHT_BRACE)
        && !at(TokenKind.ARROW)
        && !tokens.startsLine(position)) {
      moveTo(tokens.afterGroup(position));
    }
    resumedAt = position;
  }

  /**
   * {@return whether skipping has just led here, so that what seems missing may have been skipped}
   */
  public boolean hasJustResumed() {
    return position == resumedAt;
  }
}
