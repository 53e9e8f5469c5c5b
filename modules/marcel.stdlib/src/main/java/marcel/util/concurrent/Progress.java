package marcel.util.concurrent;

import java.util.List;
import java.util.concurrent.TimeUnit;

/** Polls tasks for an {@link AwaitProgressListener}. */
final class Progress {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  private Progress() {}

  /** Returns once all the tasks have ended and the listener has been told so. */
  static void follow(List<Task<?>> tasks, AwaitProgressListener listener)
      throws InterruptedException {
    int reported = -1;
    while (true) {
      int finished = countEnded(tasks);
      if (finished != reported) {
        listener.onProgress(finished, tasks.size());
        reported = finished;
      }
      if (finished == tasks.size()) {
        return;
      }
      waitForOnePoll(tasks);
    }
  }

  private static int countEnded(List<Task<?>> tasks) {
    int count = 0;
    for (Task<?> task : tasks) {
      if (task.hasEnded()) {
        count++;
      }
    }
    return count;
  }

  // Waiting on the tasks, where sleeping would do, returns as soon as the last one ends.
  private static void waitForOnePoll(List<Task<?>> tasks) throws InterruptedException {
    long deadline = System.nanoTime() + POLL_NANOS;
    for (Task<?> task : tasks) {
      if (!task.awaitEnd(deadline - System.nanoTime())) {
        return;
      }
    }
  }
}
