package marcel.shell.session;

/** What came of an input. Values are text already, since {@code toString} is the user's code. */
public sealed interface Outcome {
  /** It ran, and its last statement has this value. */
  record Value(String text) implements Outcome {}

  /** It ran, and has no value. */
  record Done() implements Outcome {}

  /** It has errors, and changed nothing. */
  record Rejected() implements Outcome {}

  /** It threw. What it declares lasts, as do the variables that it had assigned by then. */
  record Threw(String trace) implements Outcome {}

  /** Likewise, but for Ctrl-C. Code that has not stopped goes on in the background. */
  record Interrupted(boolean hasStopped) implements Outcome {}
}
