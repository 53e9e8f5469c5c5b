package marcel.lexer.scan;

import marcel.lexer.TokenKind;

/** Reads one number, in any of Java's forms, except that a point needs a digit after it. */
final class NumberScanner {
  private final ScanBuffer buffer;
  private final int start;
  private int end;
  private boolean hasLooseUnderscore;

  NumberScanner(ScanBuffer buffer) {
    this.buffer = buffer;
    this.start = buffer.position();
    this.end = start;
  }

  static boolean startsAt(ScanBuffer buffer, int offset) {
    return isDigit(buffer.at(buffer.at(offset) == '.' ? offset + 1 : offset), 10);
  }

  void number() {
    int radix = radixPrefix();
    int firstDigit = end;
    // Binary and octal numbers take any digit here, so that a wrong one gets a precise error.
    digits(Math.max(radix, 10));
    int lastDigit = end;
    boolean isFloating = radix == 16 ? hexadecimalFraction() : radix == 10 && decimalFraction();
    int mantissaEnd = end;
    isFloating |= radix != 2 && exponent(radix == 16 ? 'p' : 'e');
    boolean isFloat = radix != 2 && accept('f');
    isFloating |= isFloat || (radix != 2 && accept('d'));
    boolean isLong = !isFloating && accept('l');

    if (mantissaEnd == firstDigit || Identifiers.isPart(buffer.codePointAt(end))) {
      buffer.malformed(Identifiers.end(buffer, end), "this is neither a number nor a name", null);
    } else if (hasLooseUnderscore) {
      buffer.malformed(end, "an underscore in a number must stand between digits", null);
    } else if (isFloating) {
      floating(isFloat, hasNonZeroDigit(firstDigit, mantissaEnd));
    } else {
      boolean isOctal = radix == 10 && buffer.at(start) == '0';
      integer(firstDigit, lastDigit, isOctal ? 8 : radix, isLong);
    }
  }

  private int radixPrefix() {
    int letter = buffer.at(start) == '0' ? lowerCase(buffer.at(start + 1)) : ScanBuffer.NOTHING;
    if (letter != 'x' && letter != 'b') {
      return 10;
    }
    end += 2;
    return letter == 'x' ? 16 : 2;
  }

  private void digits(int radix) {
    int first = end;
    while (isDigit(buffer.at(end), radix) || buffer.at(end) == '_') {
      end++;
    }
    hasLooseUnderscore |= end > first && (buffer.at(first) == '_' || buffer.at(end - 1) == '_');
  }

  private boolean decimalFraction() {
    if (buffer.at(end) != '.' || !isDigit(buffer.at(end + 1), 10)) {
      return false;
    }
    end++;
    digits(10);
    return true;
  }

  /** Only an exponent tells {@code 0x1.ap0} from the call {@code 0x1.abs()}. */
  private boolean hexadecimalFraction() {
    if (buffer.at(end) != '.' || !isDigit(buffer.at(end + 1), 16)) {
      return false;
    }
    int after = end + 1;
    while (isDigit(buffer.at(after), 16) || buffer.at(after) == '_') {
      after++;
    }
    if (exponentDigits(after, 'p') < 0) {
      return false;
    }
    end++;
    digits(16);
    return true;
  }

  private boolean exponent(char letter) {
    int first = exponentDigits(end, letter);
    if (first >= 0) {
      end = first;
      digits(10);
    }
    return first >= 0;
  }

  /** Where the digits of an exponent at {@code offset} start, or -1 if there is none. */
  private int exponentDigits(int offset, char letter) {
    int sign = buffer.at(offset + 1);
    int first = offset + (sign == '+' || sign == '-' ? 2 : 1);
    return lowerCase(buffer.at(offset)) == letter && isDigit(buffer.at(first), 10) ? first : -1;
  }

  private boolean accept(char suffix) {
    boolean found = lowerCase(buffer.at(end)) == suffix;
    if (found) {
      end++;
    }
    return found;
  }

  private boolean hasNonZeroDigit(int from, int to) {
    for (int i = from; i < to; i++) {
      if (buffer.at(i) != '0' && isDigit(buffer.at(i), 16)) {
        return true;
      }
    }
    return false;
  }

  private void floating(boolean isFloat, boolean isNonZero) {
    String text = buffer.text(start, end).replace("_", "");
    double value = isFloat ? Float.parseFloat(text) : Double.parseDouble(text);
    String type = isFloat ? "a float" : "a double";
    if (Double.isInfinite(value)) {
      buffer.malformed(end, "this number is too large for " + type, null);
    } else if (value == 0 && isNonZero) {
      buffer.malformed(end, "this number is too small for " + type, null);
    } else if (isFloat) {
      buffer.emit(TokenKind.NUMBER, end, (float) value);
    } else {
      buffer.emit(TokenKind.NUMBER, end, value);
    }
  }

  private void integer(int from, int to, int radix, boolean isLong) {
    long value = 0;
    boolean overflows = false;
    for (int i = from; i < to; i++) {
      if (isDigit(buffer.at(i), radix)) {
        long shifted = value * radix;
        overflows |= Math.unsignedMultiplyHigh(value, radix) != 0;
        value = shifted + Character.digit(buffer.at(i), radix);
        overflows |= Long.compareUnsigned(value, shifted) < 0;
      } else if (buffer.at(i) != '_') {
        wrongDigit(radix);
        return;
      }
    }
    boolean fitsLong = !overflows && fits(value, Long.SIZE, radix);
    if (!fitsLong) {
      String type = isLong ? "a long" : "an int, and for a long";
      buffer.malformed(end, "this number is too large for " + type, null);
    } else if (isLong) {
      buffer.emit(TokenKind.NUMBER, end, value);
    } else if (fits(value, Integer.SIZE, radix)) {
      buffer.emit(TokenKind.NUMBER, end, (int) value);
    } else {
      String help = "write " + buffer.text(start, end) + "l for a long";
      buffer.malformed(end, "this number is too large for an int", help);
    }
  }

  private void wrongDigit(int radix) {
    if (radix == 2) {
      buffer.malformed(end, "a binary number has only the digits 0 and 1", null);
    } else {
      String message = "a number that starts with 0 is octal, and has no digit 8 or 9";
      buffer.malformed(end, message, "remove the leading 0");
    }
  }

  /** Decimal digits may reach the size of the minimum; the other forms may fill every bit. */
  private static boolean fits(long unsigned, int bits, int radix) {
    long largest = radix == 10 ? 1L << (bits - 1) : -1L >>> (Long.SIZE - bits);
    return Long.compareUnsigned(unsigned, largest) <= 0;
  }

  static boolean isDigit(int c, int radix) {
    return '0' <= c && c <= 'f' && Character.digit(c, radix) >= 0;
  }

  private static int lowerCase(int c) {
    return 'A' <= c && c <= 'Z' ? c + ('a' - 'A') : c;
  }
}
