package marcel.lexer.scan;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.TokenKind;
import org.jspecify.annotations.Nullable;

/** Finds operators and punctuation by longest match. */
final class Punctuators {
  private static final int ASCII = 128;
  private static final List<List<TokenKind>> BY_FIRST_CHARACTER = byFirstCharacter();

  private Punctuators() {}

  static @Nullable TokenKind longestAt(ScanBuffer buffer, int start) {
    int first = buffer.at(start);
    if (first >= ASCII) {
      return null;
    }
    TokenKind longest = null;
    for (TokenKind kind : BY_FIRST_CHARACTER.get(first)) {
      int length = kind.spelling().length();
      if ((longest == null || length > longest.spelling().length())
          && buffer.has(kind.spelling(), start)
          && !cutsNextToken(kind, buffer, start + length)) {
        longest = kind;
      }
    }
    return longest;
  }

  /** Whether the match would take the head of a token and leave a tail that can mean nothing. */
  private static boolean cutsNextToken(TokenKind kind, ScanBuffer buffer, int end) {
    return switch (kind) {
      // !instanceofShape, and !inside
      case NOT_INSTANCEOF, NOT_IN -> Identifiers.isPart(buffer.codePointAt(end));
      // List<T>... rest
      case GREATER_RANGE -> buffer.at(end) == '.' && !NumberScanner.startsAt(buffer, end);
      // T?... rest, and c ?.5 : 1
      case SAFE_DOT -> buffer.has("..", end) || NumberScanner.startsAt(buffer, end - 1);
      // x as List<T>== y
      case GREATER_OR_EQUAL, SHIFT_RIGHT_ASSIGN, SHIFT_RIGHT_UNSIGNED_ASSIGN ->
          buffer.at(end) == '=';
      default -> false;
    };
  }

  private static List<List<TokenKind>> byFirstCharacter() {
    List<List<TokenKind>> table = new ArrayList<>();
    for (int c = 0; c < ASCII; c++) {
      table.add(new ArrayList<>());
    }
    for (TokenKind kind : TokenKind.values()) {
      if (kind.category() == TokenKind.Category.OPERATOR
          || kind.category() == TokenKind.Category.PUNCTUATION) {
        table.get(kind.spelling().charAt(0)).add(kind);
      }
    }
    return List.copyOf(table);
  }
}
