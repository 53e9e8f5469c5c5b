package marcel.parser.tokens;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import org.jspecify.annotations.Nullable;

/**
 * The tokens without trivia, by index; past the last one, every index is the end.
 *
 * <p>A token that starts with {@code >} is followed by what is left of it once that sign has closed
 * type arguments: {@code >>=}, then {@code >=}, then {@code =}. {@link #next} steps over those
 * remainders and adding one steps into them, so a position is always a plain index.
 */
public final class TokenTable {
  /** The answer where there is no such token. */
  public static final int NONE = -1;

  private static final int TAB_WIDTH = 8;

  private final Source source;
  private final PlacedToken[] placedTokens;
  // The parser asks for kinds far more often than for anything else.
  private final TokenKind[] kinds;
  private final int end;
  private final int[] partners;
  private final int[] enclosing;

  /** Reports any unbalanced braces to {@code findings}, and repairs them. */
  public TokenTable(Tokens tokens, SyntaxErrors findings) {
    source = tokens.source();
    List<PlacedToken> all = new ArrayList<>();
    for (PlacedToken placed :
        BraceRepair.balance(source, withoutTrivia(tokens, findings), findings)) {
      for (PlacedToken part = placed; part != null; part = remainder(part)) {
        all.add(part);
      }
    }
    end = all.size();
    int length = source.text().length();
    all.add(new PlacedToken(new Token(TokenKind.END, new Span(length, length), null), true, 0));
    placedTokens = all.toArray(new PlacedToken[0]);
    kinds = new TokenKind[placedTokens.length];
    for (int i = 0; i < placedTokens.length; i++) {
      kinds[i] = placedTokens[i].kind();
    }
    partners = new int[placedTokens.length];
    enclosing = new int[placedTokens.length];
    pairBrackets();
    findEnclosing();
  }

  private static List<PlacedToken> withoutTrivia(Tokens tokens, SyntaxErrors findings) {
    Source source = tokens.source();
    List<PlacedToken> placedTokens = new ArrayList<>();
    boolean startsLine = true;
    int indent = indentAt(source.text(), 0);
    for (Token token : tokens.all()) {
      Span span = token.span();
      if (token.kind() == TokenKind.LINE_BREAK) {
        startsLine = true;
        indent = indentAt(source.text(), span.end());
      } else if (token.kind() == TokenKind.BLOCK_COMMENT) {
        startsLine |= source.line(span.start()) != source.line(span.end());
      } else if (!token.kind().isTrivia()) {
        placedTokens.add(new PlacedToken(token, startsLine, indent));
        startsLine = false;
      }
      if (token.kind() == TokenKind.STRAY || token.kind() == TokenKind.UNCLOSED) {
        findings.silence(span);
      }
    }
    return placedTokens;
  }

  private static int indentAt(String text, int lineStart) {
    int indent = 0;
    for (int i = lineStart; text.startsWith(" ", i) || text.startsWith("\t", i); i++) {
      indent += text.charAt(i) == ' ' ? 1 : TAB_WIDTH - indent % TAB_WIDTH;
    }
    return indent;
  }

  private static @Nullable PlacedToken remainder(PlacedToken placed) {
    TokenKind rest = remainder(placed.kind());
    if (rest == null) {
      return null;
    }
    Span span = new Span(placed.span().start() + 1, placed.span().end());
    return new PlacedToken(new Token(rest, span, null), false, placed.indent());
  }

  private static @Nullable TokenKind remainder(TokenKind kind) {
    return switch (kind) {
      case SHIFT_RIGHT -> TokenKind.GREATER;
      case SHIFT_RIGHT_UNSIGNED -> TokenKind.SHIFT_RIGHT;
      case GREATER_OR_EQUAL -> TokenKind.ASSIGN;
      case SHIFT_RIGHT_ASSIGN -> TokenKind.GREATER_OR_EQUAL;
      case SHIFT_RIGHT_UNSIGNED_ASSIGN -> TokenKind.SHIFT_RIGHT_ASSIGN;
      case GREATER_RANGE -> TokenKind.RANGE;
      case GREATER_RANGE_GREATER -> TokenKind.RANGE_GREATER;
      default -> null;
    };
  }

  /** Braces and strings always pair. A parenthesis or bracket never pairs across them. */
  private void pairBrackets() {
    Arrays.fill(partners, NONE);
    int[] stack = new int[placedTokens.length];
    int size = 0;
    for (int i = 0; i < end; i++) {
      TokenKind kind = kind(i);
      int found = size - 1;
      if (closerOf(kind) != null) {
        stack[size++] = i;
        continue;
      } else if (kind == TokenKind.RIGHT_PAREN || kind == TokenKind.RIGHT_BRACKET) {
        // One forgotten bracket, as in f([1, 2), must not unpair the parentheses around it.
        if (found >= 0 && closerOf(kind(stack[found])) != kind && isSoft(stack[found])) {
          found--;
        }
      } else if (isCloser(kind)) {
        while (found >= 0 && isSoft(stack[found])) {
          found--;
        }
      } else {
        continue;
      }
      if (found >= 0 && closerOf(kind(stack[found])) == kind) {
        partners[i] = stack[found];
        partners[stack[found]] = i;
        size = found;
      }
    }
  }

  private void findEnclosing() {
    int current = NONE;
    for (int i = 0; i < placedTokens.length; i++) {
      enclosing[i] = current;
      if (partners[i] > i) {
        current = i;
      } else if (partners[i] != NONE) {
        current = enclosing[partners[i]];
      }
    }
  }

  private boolean isSoft(int opener) {
    TokenKind closer = closerOf(kind(opener));
    return closer == TokenKind.RIGHT_PAREN || closer == TokenKind.RIGHT_BRACKET;
  }

  /** The kind of token that closes {@code kind}, if that opens anything. */
  static @Nullable TokenKind closerOf(TokenKind kind) {
    return switch (kind) {
      case LEFT_PAREN -> TokenKind.RIGHT_PAREN;
      case LEFT_BRACKET, SAFE_BRACKET -> TokenKind.RIGHT_BRACKET;
      case LEFT_BRACE -> TokenKind.RIGHT_BRACE;
      case TEMPLATE_START -> TokenKind.TEMPLATE_END;
      case INTERPOLATION_START -> TokenKind.INTERPOLATION_END;
      default -> null;
    };
  }

  /** {@return whether {@code kind} closes a bracket of any shape, or a string} */
  public static boolean isCloser(TokenKind kind) {
    return switch (kind) {
      case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE, TEMPLATE_END, INTERPOLATION_END -> true;
      default -> false;
    };
  }

  private PlacedToken placed(int index) {
    return placedTokens[index < 0 || index > end ? end : index];
  }

  public Source source() {
    return source;
  }

  /** {@return the index of the end} */
  public int end() {
    return end;
  }

  public Token token(int index) {
    return placed(index).token();
  }

  public TokenKind kind(int index) {
    return kinds[index < 0 || index > end ? end : index];
  }

  public Span span(int index) {
    return placed(index).span();
  }

  public String text(int index) {
    return source.text(span(index));
  }

  /** {@return whether the token is the plain name {@code word}} */
  public boolean isWord(int index, String word) {
    return kind(index) == TokenKind.NAME
        && span(index).length() == word.length()
        && source.text().startsWith(word, span(index).start());
  }

  public boolean isKeyword(int index) {
    return kind(index).category() == TokenKind.Category.KEYWORD;
  }

  public boolean isNameOrKeyword(int index) {
    return kind(index) == TokenKind.NAME || isKeyword(index);
  }

  /** {@return whether the token's first sign can close type arguments} */
  public boolean closesAngle(int index) {
    return kind(index) == TokenKind.GREATER || remainder(kind(index)) != null;
  }

  public boolean startsLine(int index) {
    return placed(index).startsLine();
  }

  /** {@return whether the token is a {@code kind} on the line of the one before it} */
  public boolean isOnLine(int index, TokenKind kind) {
    return kind(index) == kind && !startsLine(index);
  }

  /** {@return whether nothing, not even a space, stands between the token and the one before} */
  public boolean touchesPrevious(int index) {
    return span(index - 1).end() == span(index).start();
  }

  public int indent(int index) {
    return placed(index).indent();
  }

  /** {@return the index after the whole of the token} */
  public int next(int index) {
    int last = index;
    while (remainder(kind(last)) != null) {
      last++;
    }
    return Math.min(last + 1, end);
  }

  /** {@return the index after the token and all that it encloses} */
  public int afterGroup(int index) {
    return next(Math.max(index, partner(index)));
  }

  /** {@return the bracket that pairs with this one, or {@link #NONE}} */
  public int partner(int index) {
    return index < 0 || index > end ? NONE : partners[index];
  }

  /** {@return the innermost paired opener around the token, or {@link #NONE}} */
  public int enclosing(int index) {
    return index < 0 || index > end ? NONE : enclosing[index];
  }

  /** {@return whether a line break that counts precedes the token: in parentheses, none does} */
  public boolean followsLineEnd(int index) {
    int opener = enclosing(index);
    return startsLine(index) && (opener == NONE || kind(opener) == TokenKind.LEFT_BRACE);
  }

  /** {@return whether the token, first on a line, carries on the statement above} */
  public boolean continuesLine(int index) {
    return switch (kind(index)) {
      case DOT, COLON, ELSE, CATCH, FINALLY, AS, INSTANCEOF -> true;
      case MINUS -> !touchesPrevious(index + 1);
      case PLUS_PLUS, MINUS_MINUS, BANG, BANG_BANG, TILDE, SAFE_BRACKET, NOT_IN -> false;
      default -> kind(index).category() == TokenKind.Category.OPERATOR;
    };
  }

  /** {@return whether the token can only belong to a new statement, for being on a new line} */
  public boolean mustStartStatement(int index) {
    return followsLineEnd(index) && !continuesLine(index);
  }
}
