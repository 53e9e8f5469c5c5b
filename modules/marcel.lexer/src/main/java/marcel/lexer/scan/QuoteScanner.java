package marcel.lexer.scan;

import marcel.lexer.TokenKind;

/** Reads the literals that do not interpolate: strings in single quotes, and characters. */
final class QuoteScanner {
  private static final String TRIPLE_QUOTE = "'''";

  private final ScanBuffer buffer;
  private final boolean distrustsQuotes;
  private boolean sawLongString;
  private boolean sawNameAfterLongString;

  /** A search for a closing quote failed up to here; repeating it would be quadratic. */
  private int searchedTo;

  /** With {@code distrustsQuotes}, a quote on a later line closes only if it looks the part. */
  QuoteScanner(ScanBuffer buffer, boolean distrustsQuotes) {
    this.buffer = buffer;
    this.distrustsQuotes = distrustsQuotes;
  }

  /** Whether a string of several lines may really be the code between two others. */
  boolean mayBeCodeBetweenStrings(boolean hasErrors) {
    return sawNameAfterLongString || (sawLongString && hasErrors);
  }

  void string() {
    int start = buffer.position();
    if (buffer.has(TRIPLE_QUOTE, start)) {
      tripleQuoted(start + TRIPLE_QUOTE.length());
      return;
    }
    int bound = start < searchedTo ? buffer.lineEnd() : buffer.limit();
    int close = find('\'', start + 1, bound);
    boolean isLong = close > buffer.lineEnd();
    if (close == bound || (isLong && distrustsQuotes && looksLikeOpening(close))) {
      searchedTo = Math.max(searchedTo, close);
      buffer.unclosed(
          1, UnclosedString.end(buffer), "this string is never closed", "end it with '");
      return;
    }
    sawLongString |= isLong;
    sawNameAfterLongString |= isLong && touchesName(close);
    emitString(content(start + 1, close), close + 1);
  }

  private void tripleQuoted(int from) {
    int close = find('\'', from, buffer.limit());
    while (close < buffer.limit() && !closesTriple(close)) {
      close = find('\'', close + 1, buffer.limit());
    }
    if (close == buffer.limit()) {
      buffer.unclosed(
          TRIPLE_QUOTE.length(),
          close,
          "this string is never closed",
          "end it with " + TRIPLE_QUOTE);
    } else {
      emitString(content(from, close), close + TRIPLE_QUOTE.length());
    }
  }

  /** Of a longer run of quotes the last three close, so the text may end with a quote. */
  private boolean closesTriple(int offset) {
    return buffer.has(TRIPLE_QUOTE, offset) && buffer.at(offset + TRIPLE_QUOTE.length()) != '\'';
  }

  private void emitString(LiteralText text, int end) {
    if (text.isMalformed()) {
      buffer.emit(TokenKind.MALFORMED, end);
    } else {
      buffer.emit(TokenKind.STRING, end, text.value());
    }
  }

  void character() {
    int close = find('`', buffer.position() + 1, buffer.lineEnd());
    if (close == buffer.lineEnd()) {
      buffer.unclosed(1, close, "this character is never closed", "end it with `");
      return;
    }
    LiteralText text = content(buffer.position() + 1, close);
    String value = text.value();
    if (text.isMalformed()) {
      buffer.emit(TokenKind.MALFORMED, close + 1);
    } else if (value.length() == 1) {
      buffer.emit(TokenKind.CHARACTER, close + 1, value.charAt(0));
    } else {
      String message =
          value.codePointCount(0, value.length()) == 1
              ? "this character does not fit in a char"
              : "backticks hold exactly one character";
      buffer.malformed(close + 1, message, "a string goes between ' or \" quotes");
    }
  }

  /** The offset of the next {@code quote} that is not escaped, or else {@code bound}. */
  private int find(char quote, int from, int bound) {
    int i = from;
    while (i < bound && buffer.at(i) != quote) {
      i += buffer.at(i) == '\\' ? 2 : 1;
    }
    return Math.min(i, bound);
  }

  private LiteralText content(int from, int close) {
    LiteralText text = new LiteralText(buffer);
    int i = from;
    while (i < close) {
      i = text.add(i);
    }
    return text;
  }

  private boolean looksLikeOpening(int quote) {
    boolean pairsOnItsLine = false;
    int i = quote + 1;
    while (i < buffer.limit() && !ScanBuffer.isLineBreak(buffer.at(i))) {
      pairsOnItsLine ^= buffer.at(i) == '\'';
      i += buffer.at(i) == '\\' ? 2 : 1;
    }
    return pairsOnItsLine || touchesName(quote);
  }

  private boolean touchesName(int quote) {
    int end = Identifiers.end(buffer, quote + 1);
    return end > quote + 1 && Identifiers.kind(buffer.text(quote + 1, end)) == TokenKind.NAME;
  }
}
