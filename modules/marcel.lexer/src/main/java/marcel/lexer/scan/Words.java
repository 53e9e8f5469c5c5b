package marcel.lexer.scan;

import java.util.HashMap;
import java.util.Map;
import marcel.lexer.TokenKind;

/** What makes a name, and which names are keywords. */
final class Words {
  private static final Map<String, TokenKind> KEYWORDS = keywords();

  private Words() {}

  static boolean isStart(int codePoint) {
    return codePoint == '_' || (codePoint > 0 && Character.isLetter(codePoint));
  }

  static boolean isPart(int codePoint) {
    if (codePoint < 0x80) {
      return isStart(codePoint) || codePoint == '$' || ('0' <= codePoint && codePoint <= '9');
    }
    // Many scripts cannot spell a word without combining marks.
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  static int end(Tape tape, int start) {
    int end = start;
    while (isPart(tape.codePointAt(end))) {
      end += Character.charCount(tape.codePointAt(end));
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
