package marcel.util.concurrent;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** Turns futures into their values, or throws what their tasks threw. */
final class Outcomes {
  private Outcomes() {}

  static @Nullable Object of(Future<?> future) throws InterruptedException {
    try {
      return future.get();
    } catch (ExecutionException e) {
      throw raise(unwrap(e));
    }
  }

  static @Nullable Object[] ofAll(List<? extends Future<?>> futures) throws InterruptedException {
    @Nullable Object[] values = new Object[futures.size()];
    List<Throwable> failures = new ArrayList<>();
    try {
      for (int index = 0; index < values.length; index++) {
        values[index] = valueOrNull(futures.get(index), failures);
      }
    } catch (InterruptedException e) {
      // These count as seen by now, so this exception is their only way out.
      for (Throwable failure : failures) {
        e.addSuppressed(failure);
      }
      throw e;
    }
    if (!failures.isEmpty()) {
      throw raise(merge(failures));
    }
    return values;
  }

  private static @Nullable Object valueOrNull(Future<?> future, List<Throwable> failures)
      throws InterruptedException {
    try {
      return future.get();
    } catch (ExecutionException e) {
      failures.add(unwrap(e));
    } catch (CancellationException e) {
      failures.add(future instanceof Task<?> task ? failureOfCancelled(task, e) : e);
    }
    return null;
  }

  private static Throwable failureOfCancelled(Task<?> task, CancellationException cancellation)
      throws InterruptedException {
    task.awaitEnd();
    Throwable failure = task.takeUnseenFailure();
    return failure != null ? failure : cancellation;
  }

  static List<Future<?>> requireFutures(@Nullable Object[] elements) {
    List<Future<?>> futures = new ArrayList<>(elements.length);
    for (Object element : elements) {
      if (!(element instanceof Future<?> future)) {
        String found = element == null ? "null" : "a " + element.getClass().getTypeName();
        throw new IllegalArgumentException(
            "await needs futures, but element " + futures.size() + " is " + found);
      }
      futures.add(future);
    }
    return futures;
  }

  static Throwable merge(List<Throwable> failures) {
    return failures.size() == 1 ? failures.get(0) : new CompositeException(failures);
  }

  private static Throwable unwrap(ExecutionException wrapper) {
    Throwable cause = wrapper.getCause();
    return cause != null ? cause : wrapper;
  }

  /** Throws a failure as it is, since Marcel has no checked exceptions. It never returns. */
  @SuppressWarnings("unchecked") // The cast is erased, which is the point.
  static <T extends Throwable> RuntimeException raise(Throwable failure) throws T {
    TaskContext.noteDelivery(failure);
    throw (T) failure;
  }
}
