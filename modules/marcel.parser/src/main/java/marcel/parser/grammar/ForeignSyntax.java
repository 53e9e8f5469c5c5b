package marcel.parser.grammar;

import static marcel.parser.tokens.TokenTable.NONE;

import java.util.List;
import java.util.Locale;
import marcel.lexer.Diagnostic;
import marcel.lexer.TokenKind;
import marcel.parser.reading.ForeignOperators;
import marcel.parser.tokens.Cursor;
import marcel.parser.tokens.TokenTable;
import org.jspecify.annotations.Nullable;

/**
 * Recognises Java, Groovy and Kotlin at the place of a failure, and gives the Marcel form. It runs
 * only after an error, so it never changes what parses.
 */
final class ForeignSyntax implements Cursor.Adviser {
  private static final String LAMBDA = "a lambda goes in braces: { x -> x + 1 }";
  private static final String ARRAY = "an array is written [1, 2, 3]";
  private static final String NAME_AFTER_TYPE = "the type comes before the name: String title";

  private final TokenTable tokens;
  private final TypeLookahead typeAhead;
  private final Lookahead ahead;

  ForeignSyntax(TokenTable tokens, TypeLookahead typeAhead, Lookahead ahead) {
    this.tokens = tokens;
    this.typeAhead = typeAhead;
    this.ahead = ahead;
  }

  @Override
  public List<Diagnostic.Hint> advise(int position, int start) {
    String advice = isInLambdaParameters(position) ? LAMBDA : cast(position);
    if (advice == null && !isInArrayBraces(position)) {
      advice = byToken(position, start);
    }
    if (advice == null && isInArrayBraces(position)) {
      advice = ARRAY;
    }
    if (advice == null) {
      advice = foreignKeyword(tokens.text(start));
    }
    if (advice == null && isInForHeader(position) && hasNamesBeforeIn(tokens.enclosing(position))) {
      advice = "to take entries apart, write for ((key, value) in map)";
    }
    if (advice == null && isRecord(start)) {
      advice =
          "there are no records; write a @data(withConstructor = true) class with these fields";
    }
    return advice == null ? List.of() : List.of(new Diagnostic.Help(advice));
  }

  /** {@code (int) x} fails inside the parentheses, and {@code (String) x} after them. */
  private @Nullable String cast(int position) {
    int open =
        tokens.kind(position - 1) == TokenKind.RIGHT_PAREN
            ? tokens.partner(position - 1)
            : tokens.enclosing(position);
    int close = tokens.partner(open);
    boolean isCast =
        tokens.kind(open) == TokenKind.LEFT_PAREN
            && tokens.kind(open - 1) != TokenKind.NAME
            && typeAhead.afterType(open + 1) == close
            && ahead.startsExpression(close + 1)
            && !tokens.startsLine(close + 1);
    if (!isCast) {
      return null;
    }
    String type = tokens.source().text(tokens.span(open + 1).to(tokens.span(close - 1)));
    return "a cast follows its value: x as " + type;
  }

  /** {@code int[] a = {1, 2}} is read as a lambda, which fails at its first comma. */
  private boolean isInArrayBraces(int position) {
    int open = tokens.enclosing(position);
    if (tokens.kind(position) != TokenKind.COMMA || tokens.kind(open) != TokenKind.LEFT_BRACE) {
      return false;
    }
    while (tokens.kind(open - 1) == TokenKind.LEFT_BRACE
        || tokens.kind(open - 1) == TokenKind.COMMA) {
      open = tokens.enclosing(open);
    }
    return tokens.kind(open - 1) == TokenKind.ASSIGN && typeAhead.isEmptyBrackets(open - 4);
  }

  /** The Marcel form of a word that starts a statement in another language, or else null. */
  static @Nullable String foreignKeyword(String word) {
    return switch (word) {
      case "elif", "elsif", "elseif" -> "write 'else if'";
      case "unless" -> "write if (!condition)";
      case "except", "rescue" -> "write catch (Exception e)";
      default -> null;
    };
  }

  private boolean isRecord(int start) {
    return tokens.isWord(start, "record")
        && tokens.isOnLine(start + 1, TokenKind.NAME)
        && tokens.isOnLine(start + 2, TokenKind.LEFT_PAREN);
  }

  private boolean isInForHeader(int position) {
    return tokens.kind(tokens.enclosing(position) - 1) == TokenKind.FOR;
  }

  /** {@code for (key, value in map)}. */
  private boolean hasNamesBeforeIn(int open) {
    boolean hasComma = false;
    for (int i = open + 1; i < tokens.partner(open); i = tokens.afterGroup(i)) {
      if (tokens.kind(i) == TokenKind.IN || tokens.kind(i) == TokenKind.SEMICOLON) {
        return hasComma && tokens.kind(i) == TokenKind.IN;
      }
      hasComma |= tokens.kind(i) == TokenKind.COMMA;
    }
    return false;
  }

  private boolean isInLambdaParameters(int position) {
    int open = tokens.enclosing(position);
    return tokens.kind(open) == TokenKind.LEFT_PAREN
        && tokens.kind(open - 1) != TokenKind.NAME
        && tokens.kind(tokens.afterGroup(open)) == TokenKind.ARROW;
  }

  private @Nullable String byToken(int position, int start) {
    TokenKind previous = tokens.kind(position - 1);
    return switch (tokens.kind(position)) {
      case ARROW -> previous == TokenKind.NAME || previous == TokenKind.RIGHT_PAREN ? LAMBDA : null;
      case GREATER -> previous == TokenKind.ASSIGN ? LAMBDA : null;
      case COLON -> colon(position, start);
      case CLASS, FUN ->
          previous == TokenKind.NAME ? foreignModifier(tokens.text(position - 1)) : null;
      case IF -> "'if' gives no value here; write condition ? a : b, or use when";
      case TRY ->
          "'try' gives no value here; declare the variable first, and assign it in the 'try'";
      case THROW -> "'throw' is a statement, except after ?:";
      case STAR -> previous == TokenKind.STAR ? "for a power, write Math.pow(x, y)" : null;
      case COMMA -> isDeclaration(start) ? "declare each field by itself" : null;
      case COLON_COLON -> "a method reference names its receiver: this::name, or Type::name";
      case DOT ->
          previous == TokenKind.STAR
              ? "there is no spread operator; write items.map { ... }"
              : null;
      case LEFT_BRACE -> typeAhead.isEmptyBrackets(position - 2) ? ARRAY : null;
      case NAME -> ForeignOperators.advice(tokens.text(position));
      default -> null;
    };
  }

  /** Marcel's name for a type that may be Kotlin's. */
  static String ownType(String written) {
    return switch (written) {
      case "Int", "Long", "Float", "Double", "Char", "Short", "Byte" ->
          written.toLowerCase(Locale.ROOT);
      case "Boolean" -> "bool";
      case "Any" -> "Object";
      default -> written;
    };
  }

  /** What to do about a word that is a modifier in another language; null for any other word. */
  static @Nullable String foreignModifier(String word) {
    return switch (word) {
      case "data" -> "write @data class";
      case "suspend" -> "write async fun";
      default ->
          isNeedlessModifier(word) ? "there is no modifier '" + word + "'; leave it out" : null;
    };
  }

  /** Whether a declaration in another language means the same in Marcel without this word. */
  static boolean isNeedlessModifier(String word) {
    return switch (word) {
      case "open", "inner", "operator", "infix", "tailrec", "default", "lateinit", "strictfp" ->
          true;
      default -> false;
    };
  }

  private @Nullable String colon(int position, int start) {
    TokenKind next = tokens.kind(position + 1);
    if (position == start + 1
        && (next == TokenKind.LEFT_BRACE
            || next == TokenKind.IF
            || next == TokenKind.SWITCH
            || next == TokenKind.TRY)) {
      return "only a loop can have a label";
    }
    boolean isTyped =
        tokens.kind(position - 1) == TokenKind.NAME && typeAhead.startsType(position + 1);
    return isTyped ? NAME_AFTER_TYPE : null;
  }

  private boolean isDeclaration(int start) {
    return ahead.variableName(start) != NONE;
  }
}
