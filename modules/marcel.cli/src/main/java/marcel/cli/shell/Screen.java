package marcel.cli.shell;

import java.io.PrintStream;
import java.util.List;
import marcel.cli.shell.session.Outcome;
import marcel.lexer.Diagnostic;

/** Shows answers on one stream and failures on the other, and remembers that there were any. */
public final class Screen {
  private static final int MOST_CHARACTERS = 4000;
  private static final int MOST_DIAGNOSTICS = 20;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean isWatched;
  private final boolean hasColor;
  private boolean hasFailed;

  /** A screen {@code isWatched} by a person, who needs no exit status and no endless value. */
  public Screen(PrintStream out, PrintStream err, boolean isWatched, boolean hasColor) {
    this.out = out;
    this.err = err;
    this.isWatched = isWatched;
    this.hasColor = hasColor;
  }

  public boolean hasColor() {
    return hasColor;
  }

  int exitStatus() {
    return hasFailed && !isWatched ? 1 : 0;
  }

  /** {@return whether the program that took the answers has gone, as {@code head} does} */
  boolean isClosed() {
    return out.checkError();
  }

  void answer(String text) {
    out.println(text);
  }

  public void note(String message) {
    out.flush();
    err.println("marshell: " + message);
  }

  void refuse(String message) {
    hasFailed = true;
    note(message);
  }

  public void show(List<Diagnostic> diagnostics) {
    int shown = 0;
    for (Diagnostic found : diagnostics) {
      hasFailed |= found.severity() == Diagnostic.Severity.ERROR;
      if (shown++ < MOST_DIAGNOSTICS) {
        err.println(hasColor ? found.renderInColor() : found.render());
      }
    }
    if (shown > MOST_DIAGNOSTICS) {
      note((shown - MOST_DIAGNOSTICS) + " more not shown");
    }
  }

  void show(Outcome outcome) {
    switch (outcome) {
      case Outcome.Value value -> answer(isWatched ? fitted(value.text()) : value.text());
      case Outcome.Done _ -> out.flush();
      case Outcome.Rejected _ -> hasFailed = true;
      case Outcome.Threw threw -> {
        hasFailed = true;
        out.flush();
        err.println(hasColor ? "\033[31m" + threw.trace() + "\033[0m" : threw.trace());
      }
      case Outcome.Interrupted interrupted ->
          refuse(
              interrupted.hasStopped()
                  ? "interrupted"
                  : "interrupted, but a library's code goes on in the background until it returns");
    }
  }

  private static String fitted(String text) {
    return text.length() <= MOST_CHARACTERS
        ? text
        : start(text, MOST_CHARACTERS)
            + "... ("
            + text.length()
            + " characters; println shows all)";
  }

  /** {@return the text as one line of at most this length, with nothing that a terminal acts on} */
  static String brief(String text, int length) {
    String start = text.length() <= length ? text : start(text, length - 3) + "...";
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < start.length(); i++) {
      line.append(Character.isISOControl(start.charAt(i)) ? ' ' : start.charAt(i));
    }
    return line.toString();
  }

  private static String start(String text, int length) {
    boolean splitsPair = Character.isLowSurrogate(text.charAt(length));
    return text.substring(0, splitsPair ? length - 1 : length);
  }
}
