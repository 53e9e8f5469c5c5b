package marcel.parser.tokens;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.lexer.TokenKind;

/**
 * Balances the braces of a broken file, so that the grammar never meets an unclosed block.
 *
 * <p>Counting tells that a brace is missing, but only indentation tells where. A file whose braces
 * already balance is left as it is, so indentation never changes what a valid program means.
 */
final class BraceRepair {
  /** An open brace, the indentation of its owner, and that of the first line after it. */
  private record Open(PlacedToken brace, int indent, int bodyIndent, int line) {}

  private final Source source;
  private final SyntaxErrors findings;
  private final List<PlacedToken> placedTokens;
  private final List<PlacedToken> repaired = new ArrayList<>();
  private final List<Open> open = new ArrayList<>();
  private final List<PlacedToken> openParentheses = new ArrayList<>();

  /** How many more braces open than close. */
  private int excess;

  /** The indentation of the line on which the current statement's header began. */
  private int headerIndent;

  private int nextLine;

  private BraceRepair(
      Source source, SyntaxErrors findings, List<PlacedToken> placedTokens, int excess) {
    this.source = source;
    this.findings = findings;
    this.placedTokens = placedTokens;
    this.excess = excess;
  }

  static List<PlacedToken> balance(
      Source source, List<PlacedToken> placedTokens, SyntaxErrors findings) {
    int depth = 0;
    boolean closesTooEarly = false;
    for (PlacedToken placed : placedTokens) {
      depth += placed.kind() == TokenKind.LEFT_BRACE ? 1 : 0;
      depth -= placed.kind() == TokenKind.RIGHT_BRACE ? 1 : 0;
      closesTooEarly |= depth < 0;
    }
    return depth == 0 && !closesTooEarly
        ? placedTokens
        : new BraceRepair(source, findings, placedTokens, depth).repair();
  }

  private List<PlacedToken> repair() {
    // The lexer has balanced the braces inside strings.
    int strings = 0;
    for (int i = 0; i < placedTokens.size(); i++) {
      PlacedToken placed = placedTokens.get(i);
      if (strings == 0) {
        repairAt(i);
      } else {
        repaired.add(placed);
      }
      strings += placed.kind() == TokenKind.TEMPLATE_START ? 1 : 0;
      strings -= placed.kind() == TokenKind.TEMPLATE_END ? 1 : 0;
    }
    TokenKind last = placedTokens.getLast().kind();
    boolean endIsSwallowed = last == TokenKind.UNCLOSED || last == TokenKind.TOO_DEEP;
    while (!open.isEmpty()) {
      if (!endIsSwallowed) {
        reportUnclosed(List.of());
      }
      close();
    }
    return repaired;
  }

  private void repairAt(int index) {
    PlacedToken placed = placedTokens.get(index);
    if (placed.startsLine()) {
      headerIndent = placed.indent();
      while (excess > 0 && !open.isEmpty() && leavesBlock(placed, open.getLast())) {
        reportUnclosed(List.of(new Diagnostic.Related("it should end before this", placed.span())));
        close();
      }
    }
    switch (placed.kind()) {
      case LEFT_BRACE -> open(placed, index);
      case RIGHT_BRACE -> rightBrace(placed, index);
      case UNCLOSED -> restoreSwallowed(placed, index);
      default -> {
        followParentheses(placed);
        repaired.add(placed);
      }
    }
  }

  /** A header may run over several lines; its block is indented from the first. */
  private void followParentheses(PlacedToken placed) {
    if (placed.kind() == TokenKind.LEFT_PAREN || placed.kind() == TokenKind.LEFT_BRACKET) {
      openParentheses.add(placed);
    } else if ((placed.kind() == TokenKind.RIGHT_PAREN || placed.kind() == TokenKind.RIGHT_BRACKET)
        && !openParentheses.isEmpty()) {
      headerIndent = Math.min(headerIndent, openParentheses.removeLast().indent());
    }
  }

  private static boolean leavesBlock(PlacedToken placed, Open block) {
    return placed.kind() == TokenKind.RIGHT_BRACE
        ? placed.indent() < block.indent()
        : placed.indent() <= block.indent() && block.bodyIndent() > block.indent();
  }

  private void open(PlacedToken brace, int index) {
    // What stands on the brace's own line is its body, as good as indented.
    boolean endsLine = index + 1 == placedTokens.size() || placedTokens.get(index + 1).startsLine();
    int bodyIndent = endsLine ? nextLineIndent(index) : Integer.MAX_VALUE;
    open.add(new Open(brace, headerIndent, bodyIndent, line(brace)));
    repaired.add(brace);
  }

  private void rightBrace(PlacedToken brace, int index) {
    if (open.isEmpty() || (excess < 0 && isStray(brace, index, open.getLast()))) {
      excess++;
      if (brace.startsLine() && openBefore(brace)) {
        repaired.add(brace);
        return;
      }
      findings.add(Problem.SYNTAX, brace.span(), "this '}' has no '{' to close", List.of());
      // It stays as a mark, so that whatever it interrupts is abandoned without another error.
      repaired.add(brace.as(TokenKind.STRAY));
    } else {
      open.removeLast();
      repaired.add(brace);
    }
  }

  /** Supplies the brace that a header lacks, if indented lines lead from one to {@code closer}. */
  private boolean openBefore(PlacedToken closer) {
    int body = repaired.size();
    int depth = 0;
    int i = repaired.size() - 1;
    for (; i >= 0 && repaired.get(i).indent() > closer.indent() && depth >= 0; i--) {
      depth += repaired.get(i).kind() == TokenKind.RIGHT_BRACE ? 1 : 0;
      depth -= repaired.get(i).kind() == TokenKind.LEFT_BRACE ? 1 : 0;
      body = i;
    }
    if (i < 0
        || depth != 0
        || body == repaired.size()
        || !endsHeader(repaired.get(i), closer)
        || repaired.get(body).kind() == TokenKind.DOT) {
      return false;
    }
    PlacedToken brace = repaired.get(i).followedBy(TokenKind.LEFT_BRACE);
    findings.add(
        Problem.SYNTAX,
        brace.span(),
        "expected '{', found the end of the line",
        List.of(new Diagnostic.Related("this would close it", closer.span())));
    repaired.add(body, brace);
    return true;
  }

  private static boolean endsHeader(PlacedToken last, PlacedToken closer) {
    return last.indent() == closer.indent()
        && switch (last.kind()) {
          case RIGHT_PAREN, NAME, GREATER, ELSE, TRY, FINALLY, DO, WHEN, ASYNC, ARROW -> true;
          default -> false;
        };
  }

  private boolean isStray(PlacedToken brace, int index, Open block) {
    if (brace.startsLine()) {
      return brace.indent() > block.indent();
    }
    int next = nextLineIndent(index);
    boolean blockGoesOn = next > block.indent() || (next == block.indent() && nextLineCloses());
    return line(brace) > block.line() && blockGoesOn;
  }

  /** An unclosed literal takes the rest of its line, and with it any brace that was there. */
  private void restoreSwallowed(PlacedToken literal, int index) {
    repaired.add(literal);
    String text = source.text(literal.span());
    int opened = 0;
    for (int i = 0; i < text.length(); i++) {
      opened += text.charAt(i) == '{' ? 1 : 0;
      opened -= text.charAt(i) == '}' ? 1 : 0;
    }
    if (opened > 0 && excess < 0) {
      excess++;
      open(literal.followedBy(TokenKind.LEFT_BRACE), index);
    }
    for (; opened < 0 && excess > 0 && !open.isEmpty(); opened++) {
      close();
    }
  }

  private void reportUnclosed(List<Diagnostic.Hint> hints) {
    findings.add(Problem.SYNTAX, open.getLast().brace().span(), "this '{' is never closed", hints);
  }

  private void close() {
    excess--;
    open.removeLast();
    repaired.add(repaired.getLast().followedBy(TokenKind.RIGHT_BRACE));
  }

  private int nextLineIndent(int index) {
    while (nextLine < placedTokens.size()
        && (nextLine <= index || !placedTokens.get(nextLine).startsLine())) {
      nextLine++;
    }
    return nextLine < placedTokens.size() ? placedTokens.get(nextLine).indent() : -1;
  }

  private boolean nextLineCloses() {
    return nextLine < placedTokens.size()
        && placedTokens.get(nextLine).kind() == TokenKind.RIGHT_BRACE;
  }

  private int line(PlacedToken placed) {
    return source.line(placed.span().start());
  }
}
