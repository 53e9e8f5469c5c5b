package marcel.csv;

import java.util.regex.Pattern;

/** Which cells a spreadsheet would run. */
final class Formulas {
  private static final Pattern SIGNED_NUMBER =
      Pattern.compile("[-+][.,]?[0-9][0-9.,]*+([eE][-+]?[0-9]++)?%?");

  private Formulas() {}

  /** Some spreadsheets pass over leading spaces, tabs and line breaks first. */
  static boolean isOne(String cell) {
    String text = cell.strip();
    return !text.isEmpty()
        && "=+-@".indexOf(text.charAt(0)) >= 0
        && !SIGNED_NUMBER.matcher(text).matches();
  }
}
