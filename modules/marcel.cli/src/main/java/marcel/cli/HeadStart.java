package marcel.cli;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import marcel.lang.Script;

/**
 * Has another processor do what is slow only the first time, while this one reads and parses the
 * script. The results are dropped: what counts is what the JDK opens and generates on the way.
 */
final class HeadStart implements AutoCloseable {
  private interface Work {
    void run() throws IOException, ReflectiveOperationException;
  }

  private final Thread thread;

  private HeadStart(Work work) {
    thread = new Thread(() -> attempt(work), "marcel-head-start");
    thread.setDaemon(true);
    thread.start();
  }

  /** The first handle to a {@code main} generates a class, which the AOT cache cannot hold. */
  static HeadStart onCallingMain() {
    return new HeadStart(
        () -> MethodHandles.lookup().findStatic(Marcl.class, "main", ScriptRunner.MAIN));
  }

  /** The first class files come from the standard library's jar and the JDK's image. */
  static HeadStart onReadingClasses() {
    return new HeadStart(
        () -> {
          open(Script.class);
          open(Object.class);
        });
  }

  private static void open(Class<?> type) throws IOException {
    String file = type.getName().replace('.', '/') + ".class";
    try (InputStream _ = type.getModule().getResourceAsStream(file)) {
      // Opening it was the work.
    }
  }

  private static void attempt(Work work) {
    try {
      work.run();
    } catch (IOException | ReflectiveOperationException _) {
      // The real use will fail in the same way, and report it.
    }
  }

  /** Waits, so that the script finds no thread of ours. */
  @Override
  public void close() {
    try {
      thread.join();
    } catch (InterruptedException _) {
      Thread.currentThread().interrupt();
    }
  }
}
