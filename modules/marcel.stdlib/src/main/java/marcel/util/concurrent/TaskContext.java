package marcel.util.concurrent;

import java.io.Closeable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The tasks of one async block. Only the thread that opened it touches it, so it has no lock. */
final class TaskContext implements Closeable {
  private static final ThreadLocal<@Nullable TaskContext> INNERMOST = new ThreadLocal<>();

  private final Thread owner = Thread.currentThread();
  private final @Nullable TaskContext enclosing;
  private final List<Task<?>> tasks = new ArrayList<>();

  /** The task failure that the block received last, and so may be throwing when it closes. */
  private @Nullable Throwable delivered;

  private boolean closed;

  private TaskContext(@Nullable TaskContext enclosing) {
    this.enclosing = enclosing;
  }

  static TaskContext open() {
    TaskContext context = new TaskContext(INNERMOST.get());
    INNERMOST.set(context);
    return context;
  }

  static TaskContext innermost() {
    TaskContext context = INNERMOST.get();
    if (context == null) {
      throw new IllegalStateException(
          "This thread has no async context: use an async block or Threadmill.startNewContext()");
    }
    return context;
  }

  static void noteDelivery(@Nullable Throwable failure) {
    TaskContext context = INNERMOST.get();
    if (context != null && failure != null) {
      context.delivered = failure;
    }
  }

  <T extends @Nullable Object> Task<T> start(Callable<T> body) {
    Task<T> task = new Task<>(body);
    // In this order, closing never waits for a task that could not get a thread.
    task.start();
    tasks.add(task);
    return task;
  }

  List<Task<?>> tasks() {
    return new ArrayList<>(tasks);
  }

  /** Returns the values of some of this context's tasks, which it forgets once they have ended. */
  @Nullable Object[] collect(List<Task<?>> awaited) throws InterruptedException {
    for (Task<?> task : awaited) {
      task.awaitEnd();
    }
    tasks.removeAll(new HashSet<>(awaited));
    return Outcomes.ofAll(awaited);
  }

  @Override
  public void close() {
    if (!Thread.currentThread().equals(owner)) {
      throw new IllegalStateException("Only the thread that opened an async context may close it");
    }
    if (closed) {
      return;
    }
    closed = true;
    leave();
    awaitAllTasks();
    List<Throwable> unseen = takeUnseenFailures();
    noteDelivery(delivered);
    if (!unseen.isEmpty()) {
      // Two tasks fail with one exception when one awaits the other. If the block is throwing it
      // already, try-with-resources would replace it by a complaint about self-suppression.
      boolean mayBeInFlight = unseen.size() == 1 && unseen.get(0).equals(delivered);
      throw Outcomes.raise(mayBeInFlight ? new CompositeException(unseen) : Outcomes.merge(unseen));
    }
  }

  // Contexts opened by hand can be closed in any order.
  private static void leave() {
    TaskContext context = INNERMOST.get();
    while (context != null && context.closed) {
      context = context.enclosing;
    }
    if (context == null) {
      INNERMOST.remove();
    } else {
      INNERMOST.set(context);
    }
  }

  private void awaitAllTasks() {
    boolean interrupted = false;
    for (Task<?> task : tasks) {
      while (!task.hasEnded()) {
        try {
          task.awaitEnd();
        } catch (InterruptedException e) {
          interrupted = true;
          interruptAllTasks();
        }
      }
    }
    if (interrupted) {
      owner.interrupt();
    }
  }

  private void interruptAllTasks() {
    for (Task<?> task : tasks) {
      task.interrupt();
    }
  }

  private List<Throwable> takeUnseenFailures() {
    List<Throwable> unseen = new ArrayList<>();
    for (Task<?> task : tasks) {
      Throwable failure = task.takeUnseenFailure();
      if (failure != null) {
        unseen.add(failure);
      }
    }
    tasks.clear();
    return unseen;
  }
}
