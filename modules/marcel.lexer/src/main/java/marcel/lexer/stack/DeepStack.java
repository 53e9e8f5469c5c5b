package marcel.lexer.stack;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs recursive passes on a large stack, so that the depth of tree that compiles never depends on
 * the caller's thread. The stack is only reserved: a small program touches little of it.
 */
public final class DeepStack {
  private static final long STACK_BYTES = 512L << 20;

  private DeepStack() {}

  /** {@return what {@code work} gives; whatever it throws is thrown here} */
  public static <T> T run(Supplier<T> work) {
    if (Thread.currentThread() instanceof Worker<?>) {
      return work.get();
    }
    Worker<T> worker = new Worker<>(work);
    worker.start();
    return worker.await();
  }

  private static final class Worker<T> extends Thread {
    private final Supplier<T> work;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Worker(Supplier<T> work) {
      super(null, null, "marcel-compiler", STACK_BYTES);
      this.work = work;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result = work.get();
      } catch (Throwable thrown) {
        failure = thrown;
      }
    }

    T await() {
      // A pass cannot be abandoned half way, so an interrupt is kept for the caller.
      boolean interrupted = false;
      while (isAlive()) {
        try {
          join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw new IllegalStateException(failure);
      }
      return Objects.requireNonNull(result);
    }
  }
}
