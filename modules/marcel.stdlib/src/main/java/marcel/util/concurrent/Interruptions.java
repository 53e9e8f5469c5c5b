package marcel.util.concurrent;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** Tells a cancelled task that merely stopped from one that also failed. */
final class Interruptions {
  private Interruptions() {}

  /** Returns whether an interrupt of this thread explains the exception and all it suppressed. */
  static boolean explain(Throwable thrown) {
    return explain(thrown, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean explain(Throwable thrown, Set<Throwable> explained) {
    // Meeting an exception twice adds nothing, and causes can form a cycle.
    if (!explained.add(thrown)) {
      return true;
    }
    for (Throwable suppressed : thrown.getSuppressed()) {
      if (!explain(suppressed, explained)) {
        return false;
      }
    }
    if (thrown instanceof CompositeException || signalsInterrupt(thrown)) {
      return true;
    }
    Throwable cause = thrown.getCause();
    return cause != null && explain(cause, explained);
  }

  // An interrupted channel or socket throws an IOException and leaves the flag set.
  private static boolean signalsInterrupt(Throwable thrown) {
    return thrown instanceof InterruptedException
        || thrown instanceof InterruptedIOException
        || thrown instanceof CancellationException
        || (thrown instanceof IOException && Thread.currentThread().isInterrupted());
  }
}
