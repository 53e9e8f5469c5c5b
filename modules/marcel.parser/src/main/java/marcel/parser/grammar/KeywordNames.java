package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;

/**
 * Finds the keywords that a broken file takes for names, as in {@code String extension = 'txt'}. It
 * goes by each word's neighbours. It runs only after an error, so it never changes what parses.
 */
final class KeywordNames extends Rules {
  KeywordNames(Grammar grammar) {
    super(grammar);
  }

  /** {@return the keywords that are declared on the line of one of these errors} */
  List<KeywordName> declaredAt(List<Diagnostic> errors) {
    BitSet brokenLines = new BitSet();
    for (Diagnostic error : errors) {
      brokenLines.set(tokens.source().line(error.span().start()));
    }
    Map<TokenKind, Span> declarations = new EnumMap<>(TokenKind.class);
    for (int i = 0; i < tokens.end(); i++) {
      if (standsAsName(i)
          && brokenLines.get(tokens.source().line(tokens.span(i).start()))
          && isDeclared(i)) {
        declarations.putIfAbsent(tokens.kind(i), tokens.span(i));
      }
    }
    List<KeywordName> names = new ArrayList<>();
    declarations.forEach((keyword, declaration) -> names.add(withUses(keyword, declaration)));
    return names;
  }

  private KeywordName withUses(TokenKind keyword, Span declaration) {
    List<Span> places = new ArrayList<>();
    boolean hasOtherUses = false;
    for (int i = 0; i < tokens.end(); i++) {
      if (tokens.kind(i) == keyword && standsAsName(i)) {
        places.add(tokens.span(i));
        hasOtherUses |= isDeclared(i) && isInClass(i);
      }
      hasOtherUses |= tokens.kind(i) == keyword && namesFieldOrArgument(i);
    }
    return new KeywordName(keyword.spelling(), declaration, places, !hasOtherUses);
  }

  private boolean standsAsName(int index) {
    if (!tokens.isKeyword(index) || isSelected(index) || isLabel(index)) {
      return false;
    }
    int next = index + 1;
    return switch (tokens.kind(index)) {
      case PUBLIC, PROTECTED, INTERNAL, PRIVATE, STATIC, FINAL, INLINE ->
          !precedesWord(index)
              && tokens.kind(next) != TokenKind.AT
              && !(tokens.startsLine(index) && tokens.startsLine(next));
      case EXTENSION, CLASS, NEW, PACKAGE, IMPORT, EXTENDS, IMPLEMENTS, THROWS ->
          !precedesWord(index);
      case ASYNC, WHEN -> !precedesWord(index) && tokens.kind(next) != TokenKind.LEFT_BRACE;
      case DEF, CONSTRUCTOR -> !precedesWord(index) && tokens.kind(next) != TokenKind.LEFT_PAREN;
      case FUN -> !precedesWord(index) && tokens.kind(next) != TokenKind.LESS;
      case DUMBBELL -> !ahead.startsBareArgument(next) || tokens.startsLine(next);
      case IN, AS -> !isOperator(index);
      default -> typeAhead.isTypeKeyword(index) && !isType(index);
    };
  }

  /** As in {@code file.extension}, where any keyword is a name already. */
  private boolean isSelected(int index) {
    return switch (tokens.kind(index - 1)) {
      case DOT, SAFE_DOT, AT, COLON_COLON -> true;
      default -> false;
    };
  }

  /** As in {@code [extension: 'txt']}, but not in {@code found ? extension : ''}. */
  private boolean isLabel(int index) {
    return tokens.kind(index + 1) == TokenKind.COLON && startsElement(index);
  }

  private boolean startsElement(int index) {
    return switch (tokens.kind(index - 1)) {
      case LEFT_PAREN, LEFT_BRACKET, COMMA -> true;
      default -> false;
    };
  }

  /** Whether a word follows on the line that could not follow a name. */
  private boolean precedesWord(int index) {
    int next = index + 1;
    return switch (tokens.kind(next)) {
      case IN, AS, INSTANCEOF -> !isOperator(next) && tokens.kind(next) != TokenKind.INSTANCEOF;
      case IF, ELSE -> false;
      default -> tokens.isNameOrKeyword(next) && !tokens.startsLine(next);
    };
  }

  /** Whether an {@code in} or {@code as} has an operand after it. */
  private boolean isOperator(int index) {
    // Names and operators take turns: 'as as String', 'x in in as List'.
    int last = index;
    while (isInOrAs(last + 1) && !tokens.startsLine(last + 1)) {
      last++;
    }
    return precedesOperand(last) == ((last - index) % 2 == 0);
  }

  private boolean isInOrAs(int index) {
    return tokens.kind(index) == TokenKind.IN || tokens.kind(index) == TokenKind.AS;
  }

  private boolean precedesOperand(int index) {
    int next = index + 1;
    if (tokens.startsLine(next) || tokens.touchesPrevious(next)) {
      return false;
    }
    return switch (tokens.kind(next)) {
      case INSTANCEOF, ELSE, IF -> false;
      // 'x in -1..1', but 'in - 1'.
      case PLUS, MINUS -> tokens.kind(index) == TokenKind.IN && tokens.touchesPrevious(next + 1);
      default -> ahead.startsExpression(next) || tokens.isKeyword(next);
    };
  }

  private boolean isType(int index) {
    int next = index + 1;
    return switch (tokens.kind(index - 1)) {
      case AS, NEW, INSTANCEOF, FOR -> true;
      default ->
          precedesWord(index)
              || typeAhead.afterType(index) > next
              || typeAhead.isClassLiteral(index)
              || tokens.kind(next) == TokenKind.ELLIPSIS
              || (tokens.closesAngle(next) && tokens.touchesPrevious(next))
              || (tokens.kind(index - 1) == TokenKind.LESS && tokens.touchesPrevious(index));
    };
  }

  private boolean isDeclared(int index) {
    TokenKind previous = tokens.kind(index - 1);
    TokenKind next = tokens.kind(index + 1);
    // In 'int = 1' a name is missing.
    if ((next == TokenKind.ASSIGN && !typeAhead.isTypeKeyword(index))
        || isLambdaParameter(index)
        || isEnumConstant(index)) {
      return true;
    } else if (startsElement(index)) {
      // The variables of 'for (a in', 'for ((a, b) in' and 'def (a, b) ='.
      int open = tokens.enclosing(index);
      return (next == TokenKind.IN && tokens.kind(index - 2) == TokenKind.FOR)
          || tokens.kind(open - 1) == TokenKind.DEF
          || (tokens.kind(open - 2) == TokenKind.FOR
              && tokens.kind(open - 1) == TokenKind.LEFT_PAREN);
    }
    return switch (previous) {
      case FUN -> next == TokenKind.LEFT_PAREN;
      case FOR -> next == TokenKind.IN;
      default -> followsType(index) && ahead.followsName(index + 1) && next != TokenKind.END;
    };
  }

  private boolean followsType(int index) {
    int previous = index - 1;
    if (tokens.kind(previous) == TokenKind.NAME) {
      // Not the unfinished 'for (x in )'.
      return !tokens.startsLine(index)
          && (Character.isUpperCase(tokens.text(previous).codePointAt(0))
              || tokens.isWord(previous, "boolean"));
    }
    return !tokens.startsLine(index)
        && (typeAhead.isTypeKeyword(previous)
            || tokens.kind(previous) == TokenKind.DEF
            || (tokens.closesAngle(previous) && tokens.touchesPrevious(previous))
            || typeAhead.isEmptyBrackets(previous - 1)
            || typeAhead.isNullableMark(previous));
  }

  private boolean isLambdaParameter(int index) {
    TokenKind previous = tokens.kind(index - 1);
    if (tokens.kind(tokens.enclosing(index)) != TokenKind.LEFT_BRACE
        || (previous != TokenKind.LEFT_BRACE && previous != TokenKind.COMMA)) {
      return false;
    }
    int after = index + 1;
    while (tokens.kind(after) == TokenKind.COMMA && tokens.isNameOrKeyword(after + 1)) {
      after += 2;
    }
    return tokens.kind(after) == TokenKind.ARROW;
  }

  private boolean isEnumConstant(int index) {
    int open = tokens.enclosing(index);
    return tokens.isWord(open - 2, "enum")
        && (index == open + 1 || tokens.kind(index - 1) == TokenKind.COMMA);
  }

  private boolean isInClass(int index) {
    int open = tokens.enclosing(index);
    if (tokens.kind(open) != TokenKind.LEFT_BRACE) {
      return false;
    }
    for (int i = open - 1; i != NONE && tokens.kind(i) != TokenKind.LEFT_BRACE; i--) {
      if (tokens.kind(i) == TokenKind.CLASS || grammar.classes.startsWithoutKeyword(i)) {
        return true;
      } else if (tokens.startsLine(i)) {
        break;
      }
    }
    return grammar.classes.isAnonymousBody(open) && tokens.kind(open - 1) == TokenKind.RIGHT_PAREN;
  }

  /** As in {@code this.extension} and {@code find(extension: 'txt')}. */
  private boolean namesFieldOrArgument(int index) {
    return tokens.kind(index - 1) == TokenKind.AT
        || (isSelected(index) && tokens.kind(index - 2) == TokenKind.THIS)
        || (isLabel(index) && tokens.kind(tokens.enclosing(index)) != TokenKind.LEFT_BRACKET);
  }
}
