package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import marcel.lexer.Span;
import marcel.lexer.TokenKind;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** The annotations and modifiers before a member. Several modifiers are names elsewhere. */
final class Modifiers extends Rules {
  /** The latest run of words that may be modifiers; reading it again from each is quadratic. */
  private int runStart;

  private int runEnd;

  Modifiers(Grammar grammar) {
    super(grammar);
  }

  Cst.Modifiers modifiers() {
    int start = here();
    List<Cst.Annotation> annotations = new ArrayList<>();
    List<Cst.Modifier> keywords = new ArrayList<>();
    while (true) {
      annotations.addAll(grammar.annotations.annotations());
      Cst.ModifierKeyword keyword = modifier(here());
      if (keyword != null) {
        keywords.add(new Cst.Modifier(keyword, cursor.advance()));
      } else if (isNeedless(here())) {
        Cst.Name word = word();
        cursor.report(
            word.span(), "there is no modifier '" + word.text() + "'", help("leave it out"));
      } else {
        break;
      }
    }
    int offset = tokens.span(start).start();
    Span span = here() == start ? new Span(offset, offset) : cursor.spanFrom(start);
    return new Cst.Modifiers(annotations, keywords, span);
  }

  private Cst.@Nullable ModifierKeyword modifier(int index) {
    return switch (tokens.kind(index)) {
      case PUBLIC -> Cst.ModifierKeyword.PUBLIC;
      case PROTECTED -> Cst.ModifierKeyword.PROTECTED;
      case INTERNAL -> Cst.ModifierKeyword.INTERNAL;
      case PRIVATE -> Cst.ModifierKeyword.PRIVATE;
      case STATIC -> Cst.ModifierKeyword.STATIC;
      case FINAL -> Cst.ModifierKeyword.FINAL;
      case ASYNC -> Cst.ModifierKeyword.ASYNC;
      case INLINE -> Cst.ModifierKeyword.INLINE;
      case NAME -> modifierWord(index);
      default -> null;
    };
  }

  /** Whether a modifier is at {@code index}, where a statement could start too. */
  boolean startsAt(int index) {
    if (tokens.kind(index + 1) == TokenKind.FUN || tokens.kind(index + 1) == TokenKind.CLASS) {
      return modifier(index) != null || isNeedless(index);
    }
    return modifier(index) != null && !(isOneLineWord(index) && readsAsCalls(index));
  }

  /** As in {@code default fun}. The member is still read, so that its uses cause no errors. */
  private boolean isNeedless(int index) {
    return tokens.kind(index) == TokenKind.NAME
        && declaresOnLine(index + 1)
        && tokens.kind(index + 2) != TokenKind.ASSIGN
        && !grammar.statements.endsAt(index + 2)
        && ForeignSyntax.isNeedlessModifier(tokens.text(index));
  }

  private Cst.@Nullable ModifierKeyword modifierWord(int index) {
    boolean isModifier =
        isModifierWord(index)
            ? continuesDeclaration(index + 1)
            : isOneLineWord(index) && declaresOnLine(afterWords(index));
    return isModifier
        ? Cst.ModifierKeyword.valueOf(tokens.text(index).toUpperCase(Locale.ROOT))
        : null;
  }

  /** These words are modifiers only on the line of their declaration. */
  private boolean isOneLineWord(int index) {
    return tokens.isWord(index, "sealed")
        || tokens.isWord(index, "synchronized")
        || tokens.isWord(index, "volatile")
        || tokens.isWord(index, "transient");
  }

  private int afterWords(int start) {
    if (start < runStart || start >= runEnd) {
      runStart = start;
      runEnd = start + 1;
      while (!tokens.startsLine(runEnd) && (isOneLineWord(runEnd) || isModifierWord(runEnd))) {
        runEnd++;
      }
    }
    return runEnd;
  }

  private boolean declaresOnLine(int index) {
    return !tokens.startsLine(index)
        && !ahead.isLabel(index, TokenKind.COLON)
        && (continuesDeclaration(index) || grammar.classes.startsWithoutKeyword(index));
  }

  /**
   * {@code volatile twice n} calls two functions. So does {@code volatile Twice n}, but only in a
   * file that declares both.
   */
  private boolean readsAsCalls(int word) {
    int type = afterWords(word);
    int name = ahead.variableName(type);
    if (name == NONE || !typeAhead.readsAsExpression(type, name)) {
      return false;
    }
    int last = typeAhead.afterTypeName(type) - 1;
    boolean looksDeclared =
        Character.isUpperCase(tokens.text(last).codePointAt(0))
            || tokens.isWord(type, "boolean")
            || grammar.classes.startsWithoutKeyword(type);
    return !looksDeclared
        || (ahead.declaresFunction(tokens.text(word))
            && ahead.declaresFunction(tokens.text(word + 1)));
  }

  private boolean isModifierWord(int index) {
    return tokens.isWord(index, "abstract") || tokens.isWord(index, "override");
  }

  /** Whether the word before {@code index} is a modifier, rather than a name of the user's. */
  private boolean continuesDeclaration(int index) {
    return switch (tokens.kind(index)) {
      case FUN, CLASS, EXTENSION, CONSTRUCTOR -> true;
      case AT, PUBLIC, PROTECTED, INTERNAL, PRIVATE, STATIC, FINAL, ASYNC, INLINE ->
          !tokens.startsLine(index);
      default ->
          !tokens.startsLine(index)
              && (isModifierWord(index)
                  || ahead.variableName(index) != NONE
                  || (isOneLineWord(index) && declaresOnLine(afterWords(index))));
    };
  }
}
