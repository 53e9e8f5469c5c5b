package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.HashSet;
import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.parser.tokens.TokenTable;
import org.jspecify.annotations.Nullable;

/**
 * Tells apart the declarations and expressions that start alike, by reading ahead without building
 * anything. It jumps over brackets, and leaves types to {@link TypeLookahead}.
 */
final class Lookahead {
  private final TokenTable tokens;
  private final TypeLookahead typeAhead;

  /** Type parameters were left open up to here; reading on from each later list is quadratic. */
  private int unclosedParametersEnd;

  private @Nullable Set<String> functionNames;

  Lookahead(TokenTable tokens, TypeLookahead typeAhead) {
    this.tokens = tokens;
    this.typeAhead = typeAhead;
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
    int name = tokens.kind(start) == TokenKind.DEF ? start + 1 : typeAhead.afterType(start);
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
        name > typeAhead.afterTypeName(start)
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
          isInitializedVariable(index)
              || (typeAhead.isTypeKeyword(index) && variableName(index) != NONE);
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
              || (typeAhead.isTypeKeyword(index)
                  && (typeAhead.isClassLiteral(index) || typeAhead.isReferenceToType(index)));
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
