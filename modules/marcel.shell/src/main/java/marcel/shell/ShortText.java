package marcel.shell;

/** Cuts text down to a length, never between the halves of a character. */
public final class ShortText {
  private ShortText() {}

  /** {@return the text as one line of at most this length, with nothing that a terminal acts on} */
  static String oneLine(String text, int length) {
    String start = text.length() <= length ? text : start(text, length - 3) + "...";
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < start.length(); i++) {
      line.append(Character.isISOControl(start.charAt(i)) ? ' ' : start.charAt(i));
    }
    return line.toString();
  }

  /** {@return the first characters of a text that is longer than {@code length}} */
  public static String start(String text, int length) {
    boolean splitsPair = Character.isLowSurrogate(text.charAt(length));
    return text.substring(0, splitsPair ? length - 1 : length);
  }
}
