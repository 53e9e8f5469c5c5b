package marcel.util.concurrent;

import java.io.Closeable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import marcel.lang.compile.KnownAs;
import org.jspecify.annotations.Nullable;

/**
 * Starts tasks and waits for them; {@code async} and {@code await} compile to these methods.
 *
 * <pre>{@code
 * try (Closeable context = Threadmill.startNewContext()) {
 *   Future<String> page = Threadmill.supplyAsync(() -> download(url));
 *   System.out.println(Threadmill.await(page));
 * }
 * }</pre>
 *
 * <p>Each task has a thread of its own, virtual where the JDK has those. The thread is a daemon and
 * has the context class loader of the thread that started the task.
 */
public final class Threadmill {
  private static final String FUTURE = "Ljava/util/concurrent/Future<+TT;>;";
  private static final String VALUES = "[+TT;";

  private Threadmill() {}

  /**
   * Opens a context that owns the tasks which this thread starts until it is closed. Contexts nest.
   *
   * <p>Closing waits for all the tasks, then throws the failures that neither {@code await} nor
   * {@link Future#get} has shown to anyone: one as it is, checked or not, and several as a {@link
   * CompositeException}. An interrupt while it waits is passed on to the tasks. Only the thread
   * that opened a context may close it.
   */
  public static Closeable startNewContext() {
    return TaskContext.open();
  }

  /**
   * Starts a task that computes a value.
   *
   * @throws IllegalStateException if this thread has no open context
   */
  public static <T extends @Nullable Object> Future<T> supplyAsync(Callable<T> body) {
    return TaskContext.innermost().start(body);
  }

  /**
   * Starts a task whose value is null.
   *
   * @throws IllegalStateException if this thread has no open context
   */
  public static Future<?> runAsync(Runnable body) {
    return supplyAsync(Executors.callable(body));
  }

  /** Waits for a future and returns its value, or throws the task's own exception, unwrapped. */
  @KnownAs("TT;")
  public static @Nullable Object await(@KnownAs(FUTURE) Future<?> future) throws Exception {
    return Outcomes.of(future);
  }

  /** Waits for a collection of futures as {@link #await(Object[])} does. */
  @KnownAs(VALUES)
  public static @Nullable Object[] await(
      @KnownAs("Ljava/util/Collection<+" + FUTURE + ">;") Collection<?> futures) throws Exception {
    return await(futures.toArray());
  }

  /**
   * Waits until all the futures have ended and returns their values in the same order. One failure
   * is thrown as it is, and several as a {@link CompositeException}.
   *
   * @throws IllegalArgumentException if an element is not a future
   */
  @KnownAs(VALUES)
  public static @Nullable Object[] await(@KnownAs("[+" + FUTURE) Object[] futures)
      throws Exception {
    return Outcomes.ofAll(Outcomes.requireFutures(futures));
  }

  /**
   * Waits for the tasks of the innermost context as {@link #await(Object[])} does, in the order in
   * which they started. The context then forgets them.
   *
   * @throws IllegalStateException if this thread has no open context
   */
  public static @Nullable Object[] await() throws Exception {
    TaskContext context = TaskContext.innermost();
    return context.collect(context.tasks());
  }

  /**
   * Waits as {@link #await()} does and tells the listener how far the tasks are: at the start, then
   * about every 100 ms if the count has changed, and last when all have ended.
   */
  public static @Nullable Object[] await(AwaitProgressListener listener) throws Exception {
    Objects.requireNonNull(listener, "listener");
    TaskContext context = TaskContext.innermost();
    List<Task<?>> tasks = context.tasks();
    Progress.follow(tasks, listener);
    return context.collect(tasks);
  }
}
