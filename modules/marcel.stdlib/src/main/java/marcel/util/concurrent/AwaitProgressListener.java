package marcel.util.concurrent;

/** Follows the tasks that {@link Threadmill#await(AwaitProgressListener)} waits for. */
@FunctionalInterface
public interface AwaitProgressListener {
  /** Reports, on the waiting thread, how many of the tasks have ended, failed ones included. */
  void onProgress(int finished, int total);
}
