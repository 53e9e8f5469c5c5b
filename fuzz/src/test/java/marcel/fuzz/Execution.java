package marcel.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import marcel.fuzz.twin.Budget;
import marcel.fuzz.twin.Twin;

/** Runs a program or a twin, and gives what it printed and the exception that ended it. */
final class Execution {
  /**
   * Far more than a program within its budget needs. It guards against a hang and times nothing.
   */
  private static final int PATIENCE_SECONDS = 60;

  private static final int MOST_OUTPUT = 4 << 20;

  private interface Action {
    void run() throws ReflectiveOperationException;
  }

  private Execution() {}

  /** Empty if the twin was abandoned. */
  static Optional<String> ofTwin(Class<?> twin) {
    Budget.renew();
    String output =
        capture(() -> twin.getMethod("run").invoke(twin.getConstructor().newInstance()));
    return Budget.isSpent() ? Optional.empty() : Optional.of(output);
  }

  static String ofScript(ClassLoader loader, String script) {
    Action main =
        () -> {
          Class<?> type = loader.loadClass(script);
          type.getMethod("run").invoke(type.getConstructor().newInstance());
        };
    PrintStream console = System.out;
    FutureTask<String> task = new FutureTask<>(() -> capture(main));
    Thread.ofPlatform().daemon().start(task);
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (TimeoutException e) {
      System.setOut(console);
      return "it does not end";
    } catch (ExecutionException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String capture(Action action) {
    ByteArrayOutputStream output =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() > MOST_OUTPUT) {
              throw new AssertionError("it prints without end");
            }
            super.write(bytes, offset, length);
          }
        };
    PrintStream console = System.out;
    System.setOut(new PrintStream(output, true, UTF_8));
    String ending = "";
    try {
      action.run();
    } catch (InvocationTargetException e) {
      ending = "uncaught " + Twin.kindOf(e.getCause()) + "\n";
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    } finally {
      System.setOut(console);
    }
    return output.toString(UTF_8) + ending;
  }
}
