package marcel.cli.build;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import marcel.lang.Script;

/**
 * Has another processor open the standard library's jar and the JDK's image, which is slow only the
 * first time, while this one parses.
 */
final class ClassFilePrefetch implements AutoCloseable {
  private final Thread thread;

  private ClassFilePrefetch(List<Class<?>> types) {
    // This lambda compiles to a static void method of one argument, as a script's main is. So the
    // AOT cache holds the code for a handle to such a method, and ScriptRunner generates none.
    thread = new Thread(() -> open(types), "marcel-prefetch");
    thread.setDaemon(true);
    thread.start();
  }

  static ClassFilePrefetch start() {
    return new ClassFilePrefetch(List.of(Script.class, Object.class));
  }

  private static void open(List<Class<?>> types) {
    for (Class<?> type : types) {
      String file = type.getName().replace('.', '/') + ".class";
      try (InputStream _ = type.getModule().getResourceAsStream(file)) {
        // Opening it was the work.
      } catch (IOException _) {
        // The compiler will fail in the same way, and report it.
      }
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
