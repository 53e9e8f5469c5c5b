package marcel.fuzz.twin;

import java.lang.management.ManagementFactory;
import java.lang.management.MonitorInfo;
import java.lang.management.ThreadInfo;

/**
 * Stops a twin that recurses, grows its data without end or does what the rules leave open. The
 * Marcel program is then compiled and verified, but not run.
 */
public final class Budget {
  private static final int STEPS = 600;
  private static final int SIZE = 2_000;

  /** What the twin that runs on this thread may still spend; negative once it is abandoned. */
  private static final ThreadLocal<int[]> LEFT = ThreadLocal.withInitial(() -> new int[1]);

  private static final class Abandoned extends Error {
    Abandoned() {
      super(null, null, false, false);
    }
  }

  private Budget() {}

  public static void renew() {
    LEFT.get()[0] = STEPS;
  }

  /** Asked afterwards, since a {@code finally} that jumps may have swallowed the error. */
  public static boolean isSpent() {
    return LEFT.get()[0] < 0;
  }

  public static void tick() {
    if (--LEFT.get()[0] < 0) {
      abandon();
    }
  }

  /** The twin of a task is a plain call, so it would have the locks that the task waits for. */
  public static void startTask() {
    long[] self = {Thread.currentThread().threadId()};
    ThreadInfo thread = ManagementFactory.getThreadMXBean().getThreadInfo(self, true, false)[0];
    for (MonitorInfo lock : thread.getLockedMonitors()) {
      StackTraceElement holder = lock.getLockedStackFrame();
      if (holder != null && holder.getClassName().startsWith("Twin")) {
        abandon();
      }
    }
    tick();
  }

  public static void abandon() {
    LEFT.get()[0] = -1;
    throw new Abandoned();
  }

  static void allow(long size) {
    if (size > SIZE) {
      abandon();
    }
  }
}
