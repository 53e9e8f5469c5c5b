package marcel.shell.interrupt;

/** What code that was compiled with {@link Checkpoints} calls to learn that it must stop. */
public final class Checkpoint {
  private Checkpoint() {}

  /** The context loader of the user's threads, through which they hear of a Ctrl-C. */
  public interface Context {
    boolean isStopping();
  }

  /** An error, so that {@code catch (Exception e)} lets it pass. */
  static final class Stop extends Error {
    Stop() {
      super("stopped by Ctrl-C", null, false, false);
    }
  }

  /** Stops the input's own thread, and the tasks that it cancelled on its way out. */
  public static void stopIfAsked() {
    Thread thread = Thread.currentThread();
    if (thread instanceof UserThread own ? own.mustStop() : isCancelled(thread)) {
      throw new Stop();
    }
  }

  private static boolean isCancelled(Thread thread) {
    return thread.isInterrupted()
        && thread.getContextClassLoader() instanceof Context context
        && context.isStopping();
  }
}
