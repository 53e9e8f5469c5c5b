package marcel.shell.interrupt;

/** How a task ended. */
public sealed interface TaskResult<T> {
  record Returned<T>(T value) implements TaskResult<T> {}

  record Threw<T>(Throwable thrown) implements TaskResult<T> {}

  /** After a Ctrl-C. If it has not stopped, it is in a library's code, and is left to itself. */
  record Interrupted<T>(boolean hasStopped) implements TaskResult<T> {}
}
