package marcel.io.clargs;

import org.jspecify.annotations.Nullable;

/** A command line does not fit the options. The message is for the person who typed it. */
public class OptionParserException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Makes one with no cause.
   *
   * @param message what is wrong
   */
  public OptionParserException(@Nullable String message) {
    super(message);
  }

  /**
   * Makes one with a cause.
   *
   * @param message what is wrong
   * @param cause what found it out
   */
  public OptionParserException(@Nullable String message, Throwable cause) {
    super(message, cause);
  }
}
