package marcel.cli.process;

import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * Turns this JVM's exit status from 0 into 1, and leaves any other alone. A shutdown hook could not
 * do that: it is not told the status, and could change it only by cutting the other hooks short.
 */
final class FailingExit {
  private static final int FAILED = 1;

  /** The JDK logs each call of {@code exit} here first. A logger that no one holds is forgotten. */
  private static final Logger EXITS = Logger.getLogger("java.lang.Runtime");

  private FailingExit() {}

  static void arrange() {
    EXITS.setLevel(Level.FINE);
    EXITS.setUseParentHandlers(false);
    EXITS.addHandler(new ExitCalls());
    Thread.ofPlatform().name("marcel-exit").daemon(false).start(FailingExit::afterTheLastThread);
  }

  private static void afterTheLastThread() {
    for (List<Thread> others = otherThreads(); !others.isEmpty(); others = otherThreads()) {
      try {
        others.getFirst().join();
      } catch (InterruptedException _) {
        // That was meant for the program's own threads.
      }
    }
    System.exit(FAILED);
  }

  /** {@return those that keep the JVM alive} The JVM itself waits for them on the one left out. */
  private static List<Thread> otherThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> !thread.isDaemon() && !thread.equals(Thread.currentThread()))
        .filter(thread -> !thread.getName().equals("DestroyJavaVM"))
        .toList();
  }

  private static final class ExitCalls extends Handler {
    @Override
    public void publish(LogRecord call) {
      if (call.getThrown() != null && "Runtime.exit(0)".equals(call.getThrown().getMessage())) {
        System.exit(FAILED);
      }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
