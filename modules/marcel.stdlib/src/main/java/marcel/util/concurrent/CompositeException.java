package marcel.util.concurrent;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The failures of several tasks. Its stack trace shows each of them as suppressed. */
public final class CompositeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The failures that this one stands for. */
  private final Throwable[] throwables;

  /** Creates the exception from failures in the order of their tasks. */
  public CompositeException(List<? extends Throwable> throwables) {
    super(describe(throwables));
    this.throwables = throwables.toArray(new Throwable[0]);
    for (Throwable throwable : this.throwables) {
      addSuppressed(throwable);
    }
  }

  /** Returns the failures in the order of their tasks, as a read-only list. */
  public List<Throwable> getThrowables() {
    return Collections.unmodifiableList(Arrays.asList(throwables));
  }

  private static String describe(List<? extends Throwable> throwables) {
    return switch (throwables.size()) {
      case 0 -> "No task failed";
      case 1 -> "A task failed with " + throwables.get(0);
      default -> throwables.size() + " tasks failed, the first with " + throwables.get(0);
    };
  }
}
