package marcel.util.concurrent;

import java.util.concurrent.ThreadFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes one thread for each task. There is no pool: tasks wait for other tasks, which would
 * deadlock a bounded one, and an idle thread would hold on to a script's class loader.
 */
final class TaskThreads {
  private static final @Nullable ThreadFactory VIRTUAL = virtualThreadFactory();

  private TaskThreads() {}

  static Thread create(Runnable task) {
    Thread thread = VIRTUAL != null ? VIRTUAL.newThread(task) : new Thread(task);
    thread.setName("marcel-task");
    thread.setDaemon(true);
    thread.setContextClassLoader(Thread.currentThread().getContextClassLoader());
    return thread;
  }

  private static @Nullable ThreadFactory virtualThreadFactory() {
    try {
      Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
      Class<?> builderType = Class.forName("java.lang.Thread$Builder");
      return (ThreadFactory) builderType.getMethod("factory").invoke(builder);
    } catch (ReflectiveOperationException beforeJdk21) {
      return null;
    }
  }
}
