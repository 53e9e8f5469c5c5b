package marcel.app.threads;

import static java.util.Objects.requireNonNull;

import android.os.Handler;
import android.os.Looper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** The threads behind the screens. Each does its tasks in order, and answers on the main thread. */
public final class Background implements AutoCloseable {
  /** Something to find out, off the main thread. */
  public interface Task<T> {
    T call() throws IOException;
  }

  /** Something to do, off the main thread. */
  public interface Step {
    void run() throws IOException;
  }

  private final Handler main = new Handler(Looper.getMainLooper());
  private final Notices notices = new Notices();
  private final Worker disk = new Worker("disk");
  private final Worker compiler = new Worker("compiler");
  private final Worker typing = new Worker("typing");
  private volatile boolean isClosed;

  /** Guards what would make a screen stutter. */
  public static void requireOffMainThread() {
    if (Looper.getMainLooper().isCurrentThread()) {
      throw new IllegalStateException("files and the compiler are not for the main thread");
    }
  }

  /** {@return the one thread that writes files, so that a later write always wins} */
  public Worker disk() {
    return disk;
  }

  /** {@return the thread for what may take seconds, which saving must never wait for} */
  public Worker compiler() {
    return compiler;
  }

  /** {@return the thread for what follows each key, such as colours} */
  public Worker typing() {
    return typing;
  }

  public Notices notices() {
    return notices;
  }

  public void onMain(Runnable step) {
    after(0, step);
  }

  public void after(long milliseconds, Runnable step) {
    if (!isClosed) {
      main.postDelayed(step, milliseconds);
    }
  }

  public void cancel(Runnable step) {
    main.removeCallbacks(step);
  }

  /** Drops all that has not begun, as the end of the process does. */
  @Override
  public void close() {
    isClosed = true;
    main.removeCallbacksAndMessages(null);
    List.of(disk, compiler, typing).forEach(worker -> worker.thread.shutdown());
  }

  /** {@return why something failed, in a few words} */
  public static String reason(Throwable failure) {
    return switch (failure) {
      case NoSuchFileException _ -> "the file is gone";
      case FileSystemException file when file.getReason() != null -> file.getReason();
      case OutOfMemoryError _ -> "there is not enough memory";
      case IOException _ when failure.getMessage() != null -> failure.getMessage();
      case UncheckedIOException wrapped -> reason(requireNonNull(wrapped.getCause()));
      default -> failure.toString();
    };
  }

  /** One thread. No failure of a task ends the process, which may hold unsaved text. */
  public final class Worker {
    private final ExecutorService thread;

    private Worker(String name) {
      thread = Executors.newSingleThreadExecutor(tasks -> new Thread(tasks, name));
    }

    /** Hands the task's answer to {@code then}, or the reason why it has none to {@code failed}. */
    public <T> void ask(Task<T> task, Consumer<T> then, Consumer<String> failed) {
      if (!isClosed) {
        thread.execute(() -> answer(task, then, failed));
      }
    }

    /** Likewise, and tells the user of a failure: "Could not " and {@code what}. */
    public <T> void ask(String what, Task<T> task, Consumer<T> then) {
      ask(task, then, reason -> notices.show("Could not " + what + ": " + reason));
    }

    public void run(String what, Step step, Runnable then) {
      Task<Boolean> task =
          () -> {
            step.run();
            return true;
          };
      ask(what, task, _ -> then.run());
    }

    public void run(String what, Step step) {
      run(what, step, () -> {});
    }

    /** Takes a step on the main thread once the earlier tasks are over, even if they failed. */
    public void afterEarlierTasks(Runnable step) {
      ask(() -> true, _ -> step.run(), _ -> {});
    }

    private <T> void answer(Task<T> task, Consumer<T> then, Consumer<String> failed) {
      if (isClosed) {
        return;
      }
      try {
        T answer = task.call();
        onMain(() -> then.accept(answer));
      } catch (IOException | RuntimeException | Error failure) {
        onMain(() -> failed.accept(reason(failure)));
      }
    }
  }
}
