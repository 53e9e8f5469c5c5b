package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.HashSet;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.parser.tokens.TokenTable;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the constructs that start alike, by reading ahead without building anything.
 *
 * <p>It jumps over brackets and remembers type arguments, so all its reading together stays linear,
 * even in {@code f(a < b, c < d, ...)}.
 */
final class Lookahead {
  private static final int UNKNOWN = 0;

  private final TokenTable tokens;

  /** For each {@code <}, the index after its {@code >}, or {@code NONE} if it is an operator. */
  private final int[] argumentEnds;

  private int argumentDepth;

  /** Type parameters were left open up to here; reading on from each later list is quadratic. */
  private int unclosedParametersEnd;

  private @Nullable Set<String> functionNames;

  Lookahead(TokenTable tokens) {
    this.tokens = tokens;
    this.argumentEnds = new int[tokens.end()];
  }

  // Types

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

  // Declarations

  /**
   * The index after the type parameters at {@code start}, however broken they are inside. It is
   * {@code start} if there are none, or if the header does not close them.
   */
  int afterTypeParameters(int start) {
    if (tokens.kind(start) != TokenKind.LESS || start < unclosedParametersEnd) {
      return start;
    }
    int depth = 0;
    int index = start;
    for (; !endsTypeParameters(index); index++) {
      depth += tokens.kind(index) == TokenKind.LESS ? 1 : 0;
      depth -= tokens.closesAngle(index) ? 1 : 0;
      if (depth == 0) {
        return index + 1;
      }
    }
    unclosedParametersEnd = index;
    return start;
  }

  private boolean endsTypeParameters(int index) {
    return switch (tokens.kind(index)) {
      case LEFT_PAREN, LEFT_BRACE, RIGHT_BRACE, ARROW, SEMICOLON, END -> true;
      case FUN, CLASS, CONSTRUCTOR -> true;
      default -> false;
    };
  }

  /**
   * The index of the name in {@code Type name} or {@code def name} on one line, or {@code NONE}.
   */
  int variableName(int start) {
    int name = tokens.kind(start) == TokenKind.DEF ? start + 1 : afterType(start);
    return tokens.isOnLine(name, TokenKind.NAME) ? name : NONE;
  }

  /** Whether {@code Type name =} starts here. */
  boolean isInitializedVariable(int start) {
    int name = variableName(start);
    return name != NONE && tokens.kind(name + 1) == TokenKind.ASSIGN;
  }

  /** Whether the variable of a loop, an operation or a destructuring is here, with no type. */
  boolean isLoneName(int index) {
    return tokens.kind(index) == TokenKind.NAME
        && switch (tokens.kind(index + 1)) {
          case IN, COMMA, RIGHT_PAREN, ARROW, ANY_ARROW, ALL_ARROW, IF -> true;
          default -> false;
        };
  }

  /** Whether the token is {@code fun}, and is not the name of a member or an argument. */
  boolean isFunKeyword(int index) {
    return tokens.kind(index) == TokenKind.FUN
        && tokens.kind(index + 1) != TokenKind.COLON
        && switch (tokens.kind(index - 1)) {
          case DOT, SAFE_DOT, AT, COLON_COLON -> false;
          default -> true;
        };
  }

  /** Whether the file has a function of this name, in any class. */
  boolean declaresFunction(String name) {
    if (functionNames == null) {
      functionNames = new HashSet<>();
      boolean isInHeader = false;
      for (int i = 0; i < tokens.end(); i++) {
        if (isInHeader && tokens.kind(i) == TokenKind.LEFT_PAREN) {
          functionNames.add(tokens.text(i - 1));
          isInHeader = false;
        }
        isInHeader |= isFunKeyword(i);
      }
    }
    return functionNames.contains(name);
  }

  boolean isLoopLabel(int index) {
    return tokens.kind(index) == TokenKind.NAME
        && tokens.isOnLine(index + 1, TokenKind.COLON)
        && switch (tokens.kind(index + 2)) {
          // At the end of the text the loop is yet to be typed, as in the shell.
          case FOR, WHILE, DO, END -> true;
          default -> false;
        };
  }

  /** Whether the token is one that may follow a name being declared. */
  boolean followsName(int index) {
    return switch (tokens.kind(index)) {
      case ASSIGN, COMMA, SEMICOLON, IN, ARROW, LEFT_PAREN, RIGHT_PAREN, LEFT_BRACE, RIGHT_BRACE ->
          true;
      default -> tokens.startsLine(index);
    };
  }

  /** Whether a parameter list and an arrow follow the brace. */
  boolean hasLambdaParameters(int brace) {
    int index = brace + 1;
    while (tokens.kind(index) != TokenKind.ARROW) {
      int name = variableName(index);
      if (name == NONE && tokens.kind(index) != TokenKind.NAME) {
        return false;
      }
      index = Math.max(name, index) + 1;
      if (tokens.kind(index) == TokenKind.COMMA) {
        index++;
      } else if (tokens.kind(index) != TokenKind.ARROW) {
        return false;
      }
    }
    return true;
  }

  /** Whether a function is declared here without {@code fun}, and no call could look the same. */
  boolean isForeignFunction(int start) {
    int name = variableName(start);
    if (name == NONE || !tokens.isOnLine(name + 1, TokenKind.LEFT_PAREN)) {
      return false;
    }
    if (tokens.kind(start) != TokenKind.NAME) {
      return true;
    }
    TokenKind after = tokens.kind(tokens.afterGroup(name + 1));
    if (after != TokenKind.LEFT_BRACE && after != TokenKind.THROWS && after != TokenKind.ARROW) {
      return false;
    }
    // Not so println twice(2) { ... }, a call whose argument has a trailing lambda.
    boolean isType =
        name > afterTypeName(start)
            || Character.isUpperCase(tokens.text(name - 1).codePointAt(0))
            || tokens.isWord(start, "boolean");
    boolean hasNoParameter = tokens.kind(name + 2) == TokenKind.RIGHT_PAREN;
    return tokens.isWord(start, "function")
        || (isType && (hasNoParameter || variableName(name + 2) != NONE));
  }

  /** Whether the token, first on its line, begins something that no expression can hold. */
  boolean startsOnlyStatement(int index) {
    return switch (tokens.kind(index)) {
      case IF, FOR, WHILE, DO, TRY, RETURN, THROW, BREAK, CONTINUE, DEF, FINAL, FUN, IMPORT -> true;
      case PUBLIC, PROTECTED, INTERNAL, PRIVATE, STATIC, CONSTRUCTOR -> true;
      case CLASS -> tokens.isOnLine(index + 1, TokenKind.NAME);
      case ASYNC -> tokens.kind(index + 1) == TokenKind.FUN;
      default ->
          isInitializedVariable(index) || (isTypeKeyword(index) && variableName(index) != NONE);
    };
  }

  // Expressions

  /** Whether the token may be the first argument of a call without parentheses. */
  boolean startsBareArgument(int index) {
    return switch (tokens.kind(index)) {
      case NAME, HOLE, NEW, THIS, WHEN, SWITCH, BANG, BANG_BANG -> true;
      case NUMBER, CHARACTER, STRING, TEMPLATE_START, REGEX, TRUE, FALSE, NULL -> true;
      case MALFORMED, UNCLOSED -> true;
      default -> false;
    };
  }

  boolean startsExpression(int index) {
    return switch (tokens.kind(index)) {
      case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE, AT, SUPER -> true;
      case PLUS, MINUS, TILDE, PLUS_PLUS, MINUS_MINUS -> true;
      case ASYNC -> tokens.kind(index + 1) == TokenKind.LEFT_BRACE;
      default ->
          startsBareArgument(index)
              || (isTypeKeyword(index) && (isClassLiteral(index) || isReferenceToType(index)));
    };
  }

  /** Whether the token names an argument or map entry, given the {@code sign} that must follow. */
  boolean isLabel(int index, TokenKind sign) {
    return switch (tokens.kind(index)) {
      case TRUE, FALSE, NULL, THIS -> false;
      default -> tokens.isNameOrKeyword(index) && tokens.kind(index + 1) == sign;
    };
  }

  /** Whether an iterable operation with no {@code in} starts here. */
  boolean isOperationWithoutSource(int start) {
    int variable;
    if (tokens.kind(start) == TokenKind.LEFT_BRACKET && tokens.kind(start + 1) == TokenKind.FOR) {
      variable = start + 2;
    } else {
      int when = tokens.kind(start) == TokenKind.BANG ? start + 1 : start;
      variable = tokens.kind(when) == TokenKind.WHEN ? when + 1 : NONE;
    }
    int name = isLoneName(variable) ? variable : variableName(variable);
    return name != NONE && tokens.kind(name + 1) != TokenKind.IN;
  }
}
