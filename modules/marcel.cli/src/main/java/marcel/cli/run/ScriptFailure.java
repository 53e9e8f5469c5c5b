package marcel.cli.run;

/** Carries an exception that a script did not catch, so that it is never taken for one of ours. */
public final class ScriptFailure extends Exception {
  private final Throwable thrown;

  ScriptFailure(Throwable thrown) {
    super(null, thrown, false, false);
    this.thrown = thrown;
  }

  public Throwable thrown() {
    return thrown;
  }
}
