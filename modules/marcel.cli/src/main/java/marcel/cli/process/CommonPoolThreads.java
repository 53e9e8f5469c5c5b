package marcel.cli.process;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import org.jspecify.annotations.Nullable;

/**
 * Gives the common pool's threads the context loader of the user's code. Other threads inherit it,
 * but the JDK gives these the system loader, in which a JDBC driver or a service is not found.
 */
public final class CommonPoolThreads implements ForkJoinPool.ForkJoinWorkerThreadFactory {
  private static final String PROPERTY = "java.util.concurrent.ForkJoinPool.common.threadFactory";

  private static final Set<Thread> WORKERS = new HashSet<>();
  private static ClassLoader loader = ClassLoader.getSystemClassLoader();

  /** For the JDK. */
  public CommonPoolThreads() {}

  /** Has effect only before the pool is first used. A factory that the user has named stays. */
  public static void install() {
    if (System.getProperty(PROPERTY) == null) {
      System.setProperty(PROPERTY, CommonPoolThreads.class.getName());
    }
  }

  /** Sets the context loader of the present threads, and of all later ones. */
  public static void use(ClassLoader context) {
    synchronized (WORKERS) {
      loader = context;
      for (Thread worker : WORKERS) {
        worker.setContextClassLoader(context);
      }
    }
  }

  @Override
  public ForkJoinWorkerThread newThread(ForkJoinPool pool) {
    return new Worker(pool);
  }

  private static final class Worker extends ForkJoinWorkerThread {
    /** Like the JDK's own, it keeps no thread-local values from one piece of work to the next. */
    Worker(ForkJoinPool pool) {
      super(null, pool, /* preserveThreadLocals= */ false);
    }

    @Override
    protected void onStart() {
      synchronized (WORKERS) {
        WORKERS.add(this);
        setContextClassLoader(loader);
      }
    }

    @Override
    protected void onTermination(@Nullable Throwable failure) {
      synchronized (WORKERS) {
        WORKERS.remove(this);
      }
    }
  }
}
