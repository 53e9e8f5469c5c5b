package marcel.junit;

/** What code under test calls in place of {@code System.exit}. */
public final class Exit {
  private Exit() {}

  /** Throws an {@link AssertionError} that gives the status. */
  @SuppressWarnings("DoNotCallSuggester") // Only generated code calls it.
  public static void exit(int status) {
    throw new AssertionError("System.exit(" + status + ") was called");
  }
}
