package marcel.lexer.scan;

import marcel.lexer.TokenKind;

/** Reads one number, in any of Java's forms, except that a point needs a digit after it. */
final class NumberScanner {
  private final Tape tape;
  private final int start;
  private int end;
  private boolean hasLooseUnderscore;

  NumberScanner(Tape tape) {
    this.tape = tape;
    this.start = tape.position();
    this.end = start;
  }

  static boolean startsAt(Tape tape, int offset) {
    return isDigit(tape.at(tape.at(offset) == '.' ? offset + 1 : offset), 10);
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

    if (mantissaEnd == firstDigit || Words.isPart(tape.codePointAt(end))) {
      tape.malformed(Words.end(tape, end), "this is neither a number nor a name", null);
    } else if (hasLooseUnderscore) {
      tape.malformed(end, "an underscore in a number must stand between digits", null);
    } else if (isFloating) {
      floating(isFloat, hasNonZeroDigit(firstDigit, mantissaEnd));
    } else {
      boolean isOctal = radix == 10 && tape.at(start) == '0';
      integer(firstDigit, lastDigit, isOctal ? 8 : radix, isLong);
    }
  }

  private int radixPrefix() {
    int letter = tape.at(start) == '0' ? lowerCase(tape.at(start + 1)) : Tape.NOTHING;
    if (letter != 'x' && letter != 'b') {
      return 10;
    }
    end += 2;
    return letter == 'x' ? 16 : 2;
  }

  private void digits(int radix) {
    int first = end;
    while (isDigit(tape.at(end), radix) || tape.at(end) == '_') {
      end++;
    }
    hasLooseUnderscore |= end > first && (tape.at(first) == '_' || tape.at(end - 1) == '_');
  }

  private boolean decimalFraction() {
    if (tape.at(end) != '.' || !isDigit(tape.at(end + 1), 10)) {
      return false;
    }
    end++;
    digits(10);
    return true;
  }

  /** Only an exponent tells {@code 0x1.ap0} from the call {@code 0x1.abs()}. */
  private boolean hexadecimalFraction() {
    if (tape.at(end) != '.' || !isDigit(tape.at(end + 1), 16)) {
      return false;
    }
    int after = end + 1;
    while (isDigit(tape.at(after), 16) || tape.at(after) == '_') {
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
    int sign = tape.at(offset + 1);
    int first = offset + (sign == '+' || sign == '-' ? 2 : 1);
    return lowerCase(tape.at(offset)) == letter && isDigit(tape.at(first), 10) ? first : -1;
  }

  private boolean accept(char suffix) {
    boolean found = lowerCase(tape.at(end)) == suffix;
    if (found) {
      end++;
    }
    return found;
  }

  private boolean hasNonZeroDigit(int from, int to) {
    for (int i = from; i < to; i++) {
      if (tape.at(i) != '0' && isDigit(tape.at(i), 16)) {
        return true;
      }
    }
    return false;
  }

  private void floating(boolean isFloat, boolean isNonZero) {
    String text = tape.text(start, end).replace("_", "");
    double value = isFloat ? Float.parseFloat(text) : Double.parseDouble(text);
    String type = isFloat ? "a float" : "a double";
    if (Double.isInfinite(value)) {
      tape.malformed(end, "this number is too large for " + type, null);
    } else if (value == 0 && isNonZero) {
      tape.malformed(end, "this number is too small for " + type, null);
    } else if (isFloat) {
      tape.emit(TokenKind.NUMBER, end, (float) value);
    } else {
      tape.emit(TokenKind.NUMBER, end, value);
    }
  }

  private void integer(int from, int to, int radix, boolean isLong) {
    long value = 0;
    boolean overflows = false;
    for (int i = from; i < to; i++) {
      if (isDigit(tape.at(i), radix)) {
        long shifted = value * radix;
        overflows |= Math.unsignedMultiplyHigh(value, radix) != 0;
        value = shifted + Character.digit(tape.at(i), radix);
        overflows |= Long.compareUnsigned(value, shifted) < 0;
      } else if (tape.at(i) != '_') {
        wrongDigit(radix);
        return;
      }
    }
    boolean fitsLong = !overflows && fits(value, Long.SIZE, radix);
    if (!fitsLong) {
      String type = isLong ? "a long" : "an int, and for a long";
      tape.malformed(end, "this number is too large for " + type, null);
    } else if (isLong) {
      tape.emit(TokenKind.NUMBER, end, value);
    } else if (fits(value, Integer.SIZE, radix)) {
      tape.emit(TokenKind.NUMBER, end, (int) value);
    } else {
      String help = "write " + tape.text(start, end) + "l for a long";
      tape.malformed(end, "this number is too large for an int", help);
    }
  }

  private void wrongDigit(int radix) {
    if (radix == 2) {
      tape.malformed(end, "a binary number has only the digits 0 and 1", null);
    } else {
      String message = "a number that starts with 0 is octal, and has no digit 8 or 9";
      tape.malformed(end, message, "remove the leading 0");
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
