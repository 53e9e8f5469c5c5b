package marcel.io.process;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Ends processes and all that they have started. That takes {@code ProcessHandle}, which is reached
 * by reflection because Android lacks it. There, only the processes themselves are ended.
 */
final class Termination {
  private static final int PAUSE_MILLIS = 10;
  private static final int MOST_PAUSES = 50;

  private final Class<?> handleType;

  /** Parents come first, so that a shell does not go on to its next line when a child ends. */
  private final Set<Object> handles = new LinkedHashSet<>();

  private boolean wasInterrupted;

  private Termination() throws ClassNotFoundException {
    handleType = Class.forName("java.lang.ProcessHandle");
  }

  static void end(List<Process> processes) {
    List<Process> running = new ArrayList<>(processes);
    running.removeIf(process -> !process.isAlive());
    if (running.isEmpty()) {
      return;
    }
    try {
      new Termination().endWithDescendants(running);
    } catch (ReflectiveOperationException onAndroid) {
      running.forEach(Process::destroyForcibly);
    }
  }

  private void endWithDescendants(List<Process> processes) throws ReflectiveOperationException {
    for (Process process : processes) {
      handles.add(Process.class.getMethod("toHandle").invoke(process));
    }
    // Asking first lets a program remove its locks and temporary files.
    signalAndWait("destroy");
    signalAndWait("destroyForcibly");
    if (wasInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void signalAndWait(String signal) throws ReflectiveOperationException {
    // Before the signal, since an orphan is nobody's descendant.
    for (Object handle : handles.toArray()) {
      handles.addAll(Arrays.asList(((Stream<?>) call(handle, "descendants")).toArray()));
    }
    for (Object handle : handles) {
      call(handle, signal);
    }
    for (int pauses = 0; dropEnded() && pauses < MOST_PAUSES; pauses++) {
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        wasInterrupted = true;
      }
    }
  }

  /** Returns whether any is left. */
  private boolean dropEnded() throws ReflectiveOperationException {
    for (Object handle : handles.toArray()) {
      if (!(Boolean) call(handle, "isAlive")) {
        handles.remove(handle);
      }
    }
    return !handles.isEmpty();
  }

  private Object call(Object handle, String method) throws ReflectiveOperationException {
    return handleType.getMethod(method).invoke(handle);
  }
}
