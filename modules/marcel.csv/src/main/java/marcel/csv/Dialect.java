package marcel.csv;

/** The three characters that are not data. The separator and the escape may be {@link #NONE}. */
record Dialect(char separator, char quote, char escape) {
  static final char NONE = '\0';

  Dialect {
    // A quote that escapes a quote is the doubling that needs no escape.
    escape = escape == quote ? NONE : escape;
    if (isLineBreak(separator) || isLineBreak(quote) || isLineBreak(escape)) {
      throw new IllegalArgumentException(
          "separator, quoteChar and escapeChar cannot be line breaks");
    } else if (separator != NONE && (separator == quote || separator == escape)) {
      throw new IllegalArgumentException("separator must differ from quoteChar and escapeChar");
    }
  }

  static boolean isLineBreak(int character) {
    return character == '\n' || character == '\r';
  }

  Dialect orSeparatedBy(char fallback) {
    return separator == NONE ? new Dialect(fallback, quote, escape) : this;
  }

  boolean escapes(int character) {
    return character == escape && escape != NONE;
  }
}
