package marcel.lexer.scan;

import java.util.HashMap;
import java.util.Map;
import marcel.lexer.TokenKind;

/** What makes a name, and which names are keywords. */
final class Identifiers {
  private static final int ASCII = 0x80;
  private static final Map<String, TokenKind> KEYWORDS = keywords();

  private Identifiers() {}

  static boolean isStart(int codePoint) {
    if (codePoint < ASCII) {
      return ('a' <= codePoint && codePoint <= 'z')
          || ('A' <= codePoint && codePoint <= 'Z')
          || codePoint == '_';
    }
    return Character.isLetter(codePoint);
  }

  static boolean isPart(int codePoint) {
    if (codePoint < ASCII) {
      return isStart(codePoint) || codePoint == '$' || ('0' <= codePoint && codePoint <= '9');
    }
    // Many scripts cannot spell a word without combining marks.
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  static int end(ScanBuffer buffer, int start) {
    int end = start;
    for (int c = buffer.codePointAt(end); isPart(c); c = buffer.codePointAt(end)) {
      end += Character.charCount(c);
    }
    return end;
  }

  static TokenKind kind(String word) {
    return KEYWORDS.getOrDefault(word, TokenKind.NAME);
  }

  private static Map<String, TokenKind> keywords() {
    Map<String, TokenKind> keywords = new HashMap<>();
    for (TokenKind kind : TokenKind.values()) {
      if (kind.category() == TokenKind.Category.KEYWORD) {
        keywords.put(kind.spelling(), kind);
      }
    }
    return Map.copyOf(keywords);
  }
}
