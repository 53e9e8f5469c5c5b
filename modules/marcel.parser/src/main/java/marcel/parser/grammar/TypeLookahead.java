package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import marcel.lexer.TokenKind;
import marcel.parser.tokens.TokenTable;

/**
 * Finds where a type would end, by reading ahead without building anything.
 *
 * <p>It remembers type arguments, so all its reading together stays linear, even in {@code f(a < b,
 * c < d, ...)}.
 */
final class TypeLookahead {
  private static final int UNKNOWN = 0;

  private final TokenTable tokens;

  /** For each {@code <}, the index after its {@code >}, or {@code NONE} if it is an operator. */
  private final int[] argumentEnds;

  private int argumentDepth;

  TypeLookahead(TokenTable tokens) {
    this.tokens = tokens;
    this.argumentEnds = new int[tokens.end()];
  }

  boolean isTypeKeyword(int index) {
    return Types.keyword(tokens.kind(index)) != null;
  }

  boolean startsType(int index) {
    return tokens.kind(index) == TokenKind.NAME || isTypeKeyword(index);
  }

  /** The index after a type that stands on one line, or {@code NONE}. */
  int afterType(int start) {
    if (!startsType(start)) {
      return NONE;
    }
    int index = start + 1;
    if (tokens.kind(start) == TokenKind.NAME) {
      index = afterTypeName(start);
      if (tokens.isOnLine(index, TokenKind.LESS) && afterTypeArguments(index) != NONE) {
        index = afterTypeArguments(index);
      }
    }
    while (isDimension(index)) {
      index += 2;
    }
    return isNullableMark(index) ? index + 1 : index;
  }

  /** A keyword may be part of a package's name, but cannot be the type's own. */
  int afterTypeName(int start) {
    int end = start + 1;
    for (int dot = end; tokens.isOnLine(dot, TokenKind.DOT); dot += 2) {
      if (!tokens.isNameOrKeyword(dot + 1)
          || tokens.startsLine(dot + 1)
          || tokens.kind(dot + 1) == TokenKind.CLASS) {
        break;
      }
      end = tokens.isKeyword(dot + 1) ? end : dot + 2;
    }
    return end;
  }

  /** The index after the type arguments that open at {@code less}, or {@code NONE}. */
  int afterTypeArguments(int less) {
    if (argumentEnds[less] == UNKNOWN) {
      argumentEnds[less] =
          ++argumentDepth > NestingLimit.mostLevels() ? NONE : readTypeArguments(less);
      argumentDepth--;
    }
    return argumentEnds[less];
  }

  private int readTypeArguments(int less) {
    int index = less + 1;
    while (!tokens.closesAngle(index)) {
      index = afterTypeArgument(index);
      if (tokens.kind(index) == TokenKind.COMMA) {
        index++;
      } else if (!tokens.closesAngle(index)) {
        return NONE;
      }
    }
    return index + 1;
  }

  private int afterTypeArgument(int start) {
    if (tokens.kind(start) != TokenKind.QUESTION) {
      return afterType(start);
    }
    TokenKind bound = tokens.kind(start + 1);
    return bound == TokenKind.EXTENDS || bound == TokenKind.SUPER
        ? afterType(start + 2)
        : start + 1;
  }

  /** Whether {@code []} is here, or the {@code ?[]} of {@code String?[]}. */
  boolean isDimension(int index) {
    return isEmptyBrackets(index)
        || (tokens.kind(index) == TokenKind.SAFE_BRACKET
            && tokens.touchesPrevious(index)
            && tokens.kind(index + 1) == TokenKind.RIGHT_BRACKET);
  }

  boolean isEmptyBrackets(int index) {
    return tokens.isOnLine(index, TokenKind.LEFT_BRACKET)
        && tokens.kind(index + 1) == TokenKind.RIGHT_BRACKET;
  }

  /** The index after any square brackets that follow on the line, with their contents. */
  int afterBrackets(int start) {
    int index = start;
    while (tokens.isOnLine(index, TokenKind.LEFT_BRACKET) && tokens.partner(index) != NONE) {
      index = tokens.afterGroup(index);
    }
    return index;
  }

  boolean isNullableMark(int index) {
    return tokens.kind(index) == TokenKind.QUESTION && tokens.touchesPrevious(index);
  }

  boolean isClassLiteral(int start) {
    int dot = afterType(start);
    return tokens.kind(dot) == TokenKind.DOT && tokens.kind(dot + 1) == TokenKind.CLASS;
  }

  /** Whether what can only be a type starts here, before {@code ::}. */
  boolean isReferenceToType(int start) {
    int sign = afterType(start);
    return tokens.isOnLine(sign, TokenKind.COLON_COLON)
        && (tokens.kind(sign + 1) == TokenKind.NEW
            || isTypeKeyword(start)
            || sign > afterTypeName(start));
  }

  /** Whether a type and its {@code name} are also calls or comparisons, as {@code a<b, c> d} is. */
  boolean readsAsExpression(int type, int name) {
    for (int i = type; i < name; i++) {
      TokenKind kind = tokens.kind(i);
      if (kind == TokenKind.QUESTION
          || kind == TokenKind.LEFT_BRACKET
          || (tokens.isKeyword(i) && tokens.kind(i - 1) != TokenKind.DOT)) {
        return false;
      }
    }
    return true;
  }

  /** Whether exactly one type, {@code >} and {@code (} follow the {@code <}. */
  boolean isCast(int less) {
    if (!tokens.isOnLine(less, TokenKind.LESS)) {
      return false;
    }
    int greater = afterType(less + 1);
    return tokens.kind(greater) == TokenKind.GREATER
        && tokens.isOnLine(greater + 1, TokenKind.LEFT_PAREN);
  }
}
