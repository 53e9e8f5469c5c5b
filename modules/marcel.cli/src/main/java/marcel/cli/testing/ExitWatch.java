package marcel.cli.testing;

import java.util.Arrays;
import java.util.List;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;

/**
 * Keeps a library's {@code System.exit(0)} from passing for success. A call in Marcel source never
 * gets this far: it is compiled to fail its test.
 */
final class ExitWatch implements AutoCloseable {
  private static final int FAILED = 1;

  private final TestReport report;
  private final Terminal terminal;
  private volatile boolean isOver;

  ExitWatch(TestReport report, Terminal terminal) {
    this.report = report;
    this.terminal = terminal;
    Runtime.getRuntime().addShutdownHook(new Thread(this::atShutdown, "marcel-test-exit"));
  }

  /** A signal also ends the JVM, but no thread has then called exit, and its status stands. */
  private void atShutdown() {
    if (isOver) {
      return;
    }
    for (StackTraceElement[] frames : Thread.getAllStackTraces().values()) {
      List<StackTraceElement> call =
          Arrays.stream(frames).dropWhile(frame -> !isExit(frame)).toList();
      if (!call.isEmpty()) {
        fail(call);
      }
    }
  }

  private static boolean isExit(StackTraceElement frame) {
    return frame.getClassName().equals(Runtime.class.getName())
        && frame.getMethodName().equals("exit");
  }

  private void fail(List<StackTraceElement> call) {
    AssertionError cause = new AssertionError("the JVM was told to exit, so no later test has run");
    cause.setStackTrace(call.toArray(new StackTraceElement[0]));
    try {
      report.abort(cause);
    } catch (CommandFailure failed) {
      failed.showOn(terminal);
    } finally {
      terminal.out().flush();
      Runtime.getRuntime().halt(FAILED);
    }
  }

  @Override
  public void close() {
    isOver = true;
  }
}
