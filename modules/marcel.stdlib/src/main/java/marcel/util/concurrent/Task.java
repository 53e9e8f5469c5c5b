package marcel.util.concurrent;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** A future that knows whether its body has ended and whether anyone has seen its failure. */
final class Task<T extends @Nullable Object> extends FutureTask<T> {
  // A cancelled future is done at once, while its body may run on.
  private final CountDownLatch ended = new CountDownLatch(1);

  private volatile @Nullable Thread thread;
  private volatile @Nullable Throwable failure;
  private volatile boolean seen;

  Task(Callable<T> body) {
    super(body);
  }

  void start() {
    Thread runner = TaskThreads.create(this);
    thread = runner;
    runner.start();
  }

  @Override
  public void run() {
    // A script can reach this method; a stranger's call must not mark the task as ended.
    if (!Thread.currentThread().equals(thread)) {
      return;
    }
    try {
      super.run();
    } finally {
      thread = null;
      ended.countDown();
    }
  }

  @Override
  protected void setException(Throwable thrown) {
    // Stopping is what cancelling asked for. Any other failure counts, though get cannot show it.
    if (!isCancelled() || !Interruptions.explain(thrown)) {
      failure = thrown;
    }
    super.setException(thrown);
  }

  @Override
  public T get() throws InterruptedException, ExecutionException {
    try {
      return super.get();
    } catch (ExecutionException e) {
      markSeen();
      throw e;
    }
  }

  @Override
  public T get(long timeout, TimeUnit unit)
      throws InterruptedException, ExecutionException, TimeoutException {
    try {
      return super.get(timeout, unit);
    } catch (ExecutionException e) {
      markSeen();
      throw e;
    }
  }

  private void markSeen() {
    seen = true;
    TaskContext.noteDelivery(failure);
  }

  /** Returns the failure if there is one that nobody has seen; the caller must show it. */
  @Nullable Throwable takeUnseenFailure() {
    Throwable unseen = seen ? null : failure;
    if (unseen != null) {
      seen = true;
    }
    return unseen;
  }

  boolean hasEnded() {
    // A task whose value someone already holds counts, though the latch opens a moment later.
    return (isDone() && !isCancelled()) || ended.getCount() == 0;
  }

  void awaitEnd() throws InterruptedException {
    if (!hasEnded()) {
      ended.await();
    }
  }

  /** Returns whether the body ended in time. */
  boolean awaitEnd(long nanos) throws InterruptedException {
    return ended.await(nanos, TimeUnit.NANOSECONDS);
  }

  void interrupt() {
    Thread runner = thread;
    if (runner != null) {
      runner.interrupt();
    }
  }
}
