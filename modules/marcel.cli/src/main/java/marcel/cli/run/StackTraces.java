package marcel.cli.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Makes a script's exception look as it would if {@code java} had started the script. */
public final class StackTraces {
  private StackTraces() {}

  /** Removes our frames. */
  static void hideToolFrames(Throwable thrown) {
    edit(thrown, StackTraces::scriptFrames);
  }

  /** Changes the frames of {@code thrown}, its causes and all that they suppressed. */
  public static void edit(Throwable thrown, UnaryOperator<StackTraceElement[]> change) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> pending = new ArrayDeque<>(List.of(thrown));
    while (!pending.isEmpty()) {
      Throwable next = pending.pop();
      if (seen.add(next)) {
        next.setStackTrace(change.apply(next.getStackTrace()));
        Collections.addAll(pending, next.getSuppressed());
        Throwable cause = next.getCause();
        if (cause != null) {
          pending.add(cause);
        }
      }
    }
  }

  private static StackTraceElement[] scriptFrames(StackTraceElement[] frames) {
    List<StackTraceElement> kept = new ArrayList<>();
    for (StackTraceElement frame : frames) {
      if (frame.getClassName().equals(ScriptRunner.class.getName())) {
        while (!kept.isEmpty() && isCallMachinery(kept.getLast())) {
          kept.removeLast();
        }
        break;
      }
      // The script's class loader is ours, and shows when a class is missing.
      String name = frame.getClassName();
      if (!name.startsWith("marcel.compiler.")
          && !name.startsWith("marcel.dependencies.")
          && !name.startsWith("marcel.cli.")) {
        kept.add(frame);
      }
    }
    return kept.toArray(new StackTraceElement[0]);
  }

  /** What the JDK puts between us and the script while it links and initialises the class. */
  private static boolean isCallMachinery(StackTraceElement frame) {
    return "java.base".equals(frame.getModuleName());
  }
}
