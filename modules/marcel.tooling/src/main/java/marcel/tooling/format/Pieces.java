package marcel.tooling.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;

/** The pieces of a file that has no syntax errors, by index. The last is an empty end. */
final class Pieces {
  private final List<Piece> all = new ArrayList<>();
  private final int[] starts;
  private final int[] partners;

  Pieces(Tokens tokens) {
    String usualEnd = firstLineEnd(tokens);
    String lineEnd = usualEnd;
    int lineBreaks = 0;
    for (Iterator<Token> rest = tokens.all().iterator(); rest.hasNext(); ) {
      Token token = rest.next();
      if (token.kind() == TokenKind.LINE_BREAK) {
        lineEnd = lineBreaks++ == 0 ? tokens.text(token) : lineEnd;
      } else if (token.kind() != TokenKind.SPACE) {
        Span span = token.kind() == TokenKind.TEMPLATE_START ? template(token, rest) : token.span();
        all.add(new Piece(token.kind(), span, tokens.source().text(span), lineBreaks, lineEnd));
        lineBreaks = 0;
        lineEnd = usualEnd;
      }
    }
    int length = tokens.source().text().length();
    all.add(new Piece(TokenKind.END, new Span(length, length), "", lineBreaks, lineEnd));
    starts = all.stream().mapToInt(piece -> piece.span().start()).toArray();
    partners = pairBrackets();
  }

  private static String firstLineEnd(Tokens tokens) {
    for (Token token : tokens.all()) {
      if (token.kind() == TokenKind.LINE_BREAK) {
        return tokens.text(token);
      }
    }
    return "\n";
  }

  private static Span template(Token start, Iterator<Token> rest) {
    Token last = start;
    for (int depth = 1; depth > 0; ) {
      last = rest.next();
      depth += last.kind() == TokenKind.TEMPLATE_START ? 1 : 0;
      depth -= last.kind() == TokenKind.TEMPLATE_END ? 1 : 0;
    }
    return start.span().to(last.span());
  }

  private int[] pairBrackets() {
    int[] pairs = new int[all.size()];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < all.size(); i++) {
      if (get(i).opens()) {
        open.push(i);
      } else if (get(i).closes()) {
        pairs[i] = open.pop();
        pairs[pairs[i]] = i;
      }
    }
    return pairs;
  }

  int size() {
    return all.size();
  }

  Piece get(int index) {
    return all.get(index);
  }

  /** {@return the kind of a piece; before the first, that of the end} */
  TokenKind kind(int index) {
    return index < 0 ? TokenKind.END : get(index).kind();
  }

  /** {@return the bracket that pairs with this one} */
  int partner(int index) {
    return partners[index];
  }

  int firstOf(Span span) {
    return holding(span.start());
  }

  int lastOf(Span span) {
    return holding(span.end() - 1);
  }

  private int holding(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** {@return the next piece that is no comment} */
  int codeAfter(int index) {
    int next = index + 1;
    while (get(next).isComment()) {
      next++;
    }
    return next;
  }

  /** {@return the previous piece that is no comment, or -1} */
  int codeBefore(int index) {
    int previous = index - 1;
    while (previous >= 0 && get(previous).isComment()) {
      previous--;
    }
    return previous;
  }
}
