package marcel.cli;

/** Carries an exception that a script did not catch, so that it is never taken for one of ours. */
final class ScriptFailure extends Exception {
  private final Throwable thrown;

  ScriptFailure(Throwable thrown) {
    super(null, thrown, false, false);
    this.thrown = thrown;
  }

  Throwable thrown() {
    return thrown;
  }
}
