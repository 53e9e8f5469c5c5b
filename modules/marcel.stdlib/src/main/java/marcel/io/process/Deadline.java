package marcel.io.process;

import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The time that is left to a pipeline. */
final class Deadline {
  private static final Duration ENDLESS = Duration.ofNanos(Long.MAX_VALUE);

  private final long start = System.nanoTime();
  private final long limit;

  Deadline(@Nullable Duration limit) {
    this.limit = (limit == null || limit.compareTo(ENDLESS) > 0 ? ENDLESS : limit).toNanos();
  }

  long nanosLeft() {
    return limit - (System.nanoTime() - start);
  }

  /** A wait that need not block looks at neither the clock nor the interrupt. */
  void check() throws InterruptedException, TimeoutException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (nanosLeft() <= 0) {
      throw new TimeoutException();
    }
  }
}
