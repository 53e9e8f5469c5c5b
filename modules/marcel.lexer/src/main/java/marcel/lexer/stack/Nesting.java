package marcel.lexer.stack;

/** How deep source text may nest. The stages recurse on it, and their stacks are made for this. */
public final class Nesting {
  /** The most levels that a program may have. */
  public static final int MAX_LEVELS = 5_000;

  /** The error for one more. */
  public static final String TOO_DEEP = "this is nested more than " + MAX_LEVELS + " levels deep";

  /** The way out of that error. */
  public static final String HELP = "move parts of it into variables or functions";

  private Nesting() {}
}
