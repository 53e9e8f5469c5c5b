package marcel.cli.shell;

import java.io.PrintStream;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.shell.Screen;
import marcel.shell.ShortText;
import marcel.shell.session.Outcome;

/** Shows answers on one stream and failures on the other, and remembers that there were any. */
public final class StreamScreen implements Screen {
  private static final int MOST_CHARACTERS = 4000;
  private static final int MOST_DIAGNOSTICS = 20;

  private final PrintStream out;
  private final PrintStream err;
  private final boolean isWatched;
  private final boolean hasColor;
  private boolean hasFailed;

  /** A screen {@code isWatched} by a person, who needs no exit status and no endless value. */
  public StreamScreen(PrintStream out, PrintStream err, boolean isWatched, boolean hasColor) {
    this.out = out;
    this.err = err;
    this.isWatched = isWatched;
    this.hasColor = hasColor;
  }

  public boolean hasColor() {
    return hasColor;
  }

  @Override
  public int exitStatus() {
    return hasFailed && !isWatched ? 1 : 0;
  }

  /** The program that took the answers may have gone, as {@code head} does. */
  @Override
  public boolean isClosed() {
    return out.checkError();
  }

  @Override
  public void answer(String text) {
    out.println(text);
  }

  @Override
  public void explainKeys() {
    answer("Tab completes. Ctrl-C drops the input or stops running code. Ctrl-D leaves.");
  }

  @Override
  public void note(String message) {
    out.flush();
    err.println("marshell: " + message);
  }

  @Override
  public void refuse(String message) {
    hasFailed = true;
    note(message);
  }

  @Override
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

  @Override
  public void show(Outcome outcome) {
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
        : ShortText.start(text, MOST_CHARACTERS)
            + "... ("
            + text.length()
            + " characters; println shows all)";
  }
}
