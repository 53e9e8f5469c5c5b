package marcel.lang.runtime;

import java.lang.ref.WeakReference;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The time in which the {@code finally} blocks of interrupted code may loop and call. All the
 * blocks that one stop passes share it, or a deep recursion would multiply it.
 */
final class GracePeriod {
  private static final long NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(500);
  private static final ThreadLocal<@Nullable GracePeriod> LATEST = new ThreadLocal<>();

  // Weak, since an exception's trace would keep the script's classes for as long as the thread.
  private final WeakReference<Throwable> stop;
  private final long start = System.nanoTime();
  private boolean isOpen;

  private GracePeriod(Throwable stop) {
    this.stop = new WeakReference<>(stop);
  }

  static void open(Throwable stop) {
    GracePeriod time = LATEST.get();
    if (time == null || !stop.equals(time.stop.get())) {
      time = new GracePeriod(stop);
      LATEST.set(time);
    }
    time.isOpen = true;
  }

  static void close() {
    GracePeriod time = LATEST.get();
    if (time != null) {
      time.isOpen = false;
    }
  }

  static boolean isOpen() {
    GracePeriod time = LATEST.get();
    return time != null && time.isOpen;
  }

  static boolean remains() {
    GracePeriod time = LATEST.get();
    return time != null && time.isOpen && System.nanoTime() - time.start < NANOSECONDS;
  }
}
