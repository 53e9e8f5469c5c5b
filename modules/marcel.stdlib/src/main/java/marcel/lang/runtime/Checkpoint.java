package marcel.lang.runtime;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import marcel.lang.compile.Since;
import org.jspecify.annotations.Nullable;

/**
 * What interruptible code calls to learn that it must stop. It stops with an {@link
 * InterruptedException}.
 *
 * <p>The thread's flag stays set while that exception travels. So if a library swallows the
 * exception, the next checkpoint throws another.
 */
@Since(2)
public enum Checkpoint {
  /** Stops at any interrupt. */
  ON_INTERRUPT,

  /** Stops at an interrupt that comes with a {@link Request}. Others keep their meaning. */
  ON_REQUEST;

  /** Causes can form a cycle. */
  private static final int MOST_CAUSES = 16;

  static {
    // A stop may come at the bottom of a full stack, where a class fails to initialise for good.
    GracePeriod.close();
  }

  /** A thread, or its context class loader, that knows why the thread was interrupted. */
  public interface Request {
    /** Returns whether the current thread is to stop. */
    boolean asksToStop();
  }

  /** Stands wherever code can repeat. Throws if the code must stop. */
  public void pass() {
    if (Thread.currentThread().isInterrupted()) {
      stop(null);
    }
  }

  /** Stands at the start of a {@code catch}. Throws if the code must stop. */
  public void caught(Throwable thrown) {
    if (isStopping(thrown)) {
      stop(thrown);
    }
  }

  /** Stands for {@link Thread#interrupted}, which would clear the flag for good. */
  public boolean interrupted() {
    boolean wasInterrupted = Thread.interrupted();
    if (wasInterrupted && isAsked()) {
      Thread.currentThread().interrupt();
      stop(null);
    }
    return wasInterrupted;
  }

  /**
   * Stands before a {@code finally}. If the code is stopping, checkpoints let it pass for a while.
   *
   * @param thrown what the {@code try} is throwing, if anything
   * @return what to give to {@link #leaveFinally}
   */
  public @Nullable Throwable enterFinally(@Nullable Throwable thrown) {
    if (!isStopping(thrown) || GracePeriod.isOpen()) {
      return null;
    }
    InterruptedException stop = stopAfter(thrown);
    GracePeriod.open(stop);
    return stop;
  }

  /** Stands on every way out of a {@code finally}, so that a jump there cannot drop the stop. */
  public void leaveFinally(@Nullable Throwable stop) {
    if (stop != null) {
      GracePeriod.close();
      Thread.currentThread().interrupt();
      throw Checkpoint.<RuntimeException>unchecked(stop);
    }
  }

  /**
   * Returns what the host gets for an exception that ended the code. With an {@link
   * InterruptedException} the flag is cleared, as in the JDK.
   */
  public Throwable ended(Throwable thrown) {
    return isStopping(thrown) && Thread.interrupted() ? stopAfter(thrown) : thrown;
  }

  private void stop(@Nullable Throwable thrown) {
    if (isAsked() && !GracePeriod.remains()) {
      throw Checkpoint.<RuntimeException>unchecked(stopAfter(thrown));
    }
  }

  /** A blocking call such as {@code sleep} clears the flag as it throws, so this sets it again. */
  private boolean isStopping(@Nullable Throwable thrown) {
    Thread thread = Thread.currentThread();
    if ((thread.isInterrupted() || tellsOfInterrupt(thrown)) && isAsked()) {
      thread.interrupt();
      return true;
    }
    return false;
  }

  private boolean isAsked() {
    if (this == ON_INTERRUPT) {
      return true;
    }
    Thread thread = Thread.currentThread();
    Object asker = thread instanceof Request ? thread : thread.getContextClassLoader();
    return asker instanceof Request request && request.asksToStop();
  }

  private static boolean tellsOfInterrupt(@Nullable Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
      if (cause instanceof InterruptedException) {
        return true;
      }
      // These two hold what happened on another thread.
      if (cause instanceof ExecutionException || cause instanceof CompletionException) {
        return false;
      }
      cause = cause.getCause();
    }
    return false;
  }

  private static InterruptedException stopAfter(@Nullable Throwable thrown) {
    if (thrown instanceof InterruptedException stop) {
      return stop;
    }
    InterruptedException stop = new InterruptedException("the script was interrupted");
    stop.initCause(thrown);
    return stop;
  }

  @SuppressWarnings("unchecked") // The cast is erased: Marcel has no checked exceptions.
  private static <T extends Throwable> Error unchecked(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
