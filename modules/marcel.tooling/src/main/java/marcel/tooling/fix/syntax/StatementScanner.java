package marcel.tooling.fix.syntax;

import static marcel.tooling.fix.syntax.CodeTokens.NONE;

import java.util.Set;
import marcel.lexer.TokenKind;
import marcel.tooling.fix.syntax.CodeTokens.Run;

/** Finds where a statement or declaration starts, in any of the four languages. */
final class StatementScanner {
  private static final Set<String> MODIFIERS =
      Set.of(
          ("public protected internal private static final abstract override async inline sealed"
                  + " synchronized volatile transient default open inner data operator lateinit"
                  + " const strictfp tailrec infix enum")
              .split(" "));

  private final CodeTokens tokens;
  private final TypeScanner types;

  StatementScanner(CodeTokens tokens, TypeScanner types) {
    this.tokens = tokens;
    this.types = types;
  }

  boolean isAmongStatements(int index) {
    return tokens.enclosing(index) == NONE || tokens.is(tokens.enclosing(index), "{");
  }

  boolean startsStatement(int index) {
    if (!isAmongStatements(index)) {
      return false;
    }
    if (index == 0 || tokens.is(index - 1, "{") || tokens.is(index - 1, ";")) {
      return true;
    }
    return tokens.startsLine(index) && !isLeftOpen(index - 1) && !continuesLine(index);
  }

  private boolean isLeftOpen(int last) {
    boolean endsType = tokens.text(last).matches(">+|\\?|\\*") && tokens.touchesPrevious(last);
    return tokens.is(last, ",")
        || tokens.is(last, ".")
        || (tokens.kind(last).category() == TokenKind.Category.OPERATOR
            && !endsType
            && !tokens.isPostfix(last));
  }

  private boolean continuesLine(int first) {
    return switch (tokens.kind(first)) {
      case DOT, COLON, ELSE, CATCH, FINALLY, AS, INSTANCEOF -> true;
      case MINUS -> !tokens.touchesPrevious(first + 1);
      case LESS -> types.afterAngles(first) == NONE;
      case PLUS_PLUS, MINUS_MINUS, BANG, BANG_BANG, TILDE, NOT_IN -> false;
      default -> tokens.kind(first).category() == TokenKind.Category.OPERATOR;
    };
  }

  /** {@return where the modifiers and annotations before a token, on its line, start} */
  int startOfModifiers(int index) {
    int first = index;
    while (!tokens.startsLine(first)) {
      int name = tokens.is(first - 1, ")") ? tokens.partner(first - 1) - 1 : first - 1;
      if (tokens.is(name - 1, "@")) {
        first = name - 1;
      } else if (tokens.isAny(first - 1, MODIFIERS)) {
        first--;
      } else {
        break;
      }
    }
    return first;
  }

  boolean isModifier(int index) {
    return tokens.isAny(index, MODIFIERS);
  }

  /** {@return the modifier of this spelling that stands before a token, or {@code NONE}} */
  int modifier(int index, String spelling) {
    return tokens.find(new Run(startOfModifiers(index), index), spelling);
  }

  /** {@return whether only modifiers stand between the start of a statement and this token} */
  boolean startsDeclaration(int index) {
    int first = startOfModifiers(index);
    return isAmongStatements(first)
        && (tokens.startsLine(first) || tokens.text(first - 1).matches("[{};]|->"));
  }

  /** {@return the keyword of the class, interface or enum whose member this is, or {@code NONE}} */
  int ownerOf(int index) {
    int brace = tokens.enclosing(index);
    if (!tokens.is(brace, "{")) {
      return NONE;
    }
    for (int i = brace - 1; i >= 0 && !tokens.text(i).matches("[{};=]|fun"); i--) {
      if (tokens.text(i).matches("class|interface|enum|record")
          && tokens.isName(i + 1)
          && !tokens.isSelected(i)) {
        return i;
      }
      i = tokens.is(i, ")") && tokens.partner(i) != NONE ? tokens.partner(i) : i;
      if (startsStatement(i) && !tokens.text(i).matches("extends|implements")) {
        break;
      }
    }
    return NONE;
  }
}
