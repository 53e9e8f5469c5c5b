package marcel.fuzz.running;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import marcel.fuzz.running.Outcome.Ending;

/** The process behind a {@link Runner}. It reads jobs, and answers each with an outcome. */
public final class Worker {
  private static final int STEPS = 100_000;
  private static final int OUTPUT_BYTES = 100_000;

  /** For what the meter does not see: a sleep, a deadlock or a loop inside a library. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  /** Enough for the steps to run out first, since the depth of an overflow varies. */
  private static final long STACK_BYTES = 64 << 20;

  private final Map<List<String>, ClassLoader> libraries = new HashMap<>();
  private final ThreadGroup programThreads = new ThreadGroup("program");

  private Worker() {}

  public static void main(String[] args) throws Exception {
    ObjectOutputStream answers = new ObjectOutputStream(new BufferedOutputStream(System.out));
    answers.flush();
    ObjectInputStream jobs = new ObjectInputStream(System.in);
    Worker worker = new Worker();
    try {
      while (true) {
        answers.writeObject(worker.perform((Job) jobs.readObject()));
        // Only the end of the process ends a thread that the program left behind.
        answers.writeBoolean(worker.programThreads.activeCount() == 0);
        answers.reset();
        answers.flush();
      }
    } finally {
      // The jobs have ended, or the memory. A program's threads must not keep the process alive.
      Runtime.getRuntime().halt(0);
    }
  }

  private Outcome perform(Job job) throws MalformedURLException, InterruptedException {
    ClassLoader loader = new MeteredLoader(job.classes(), library(job.library()));
    for (String name : job.classes().keySet()) {
      try {
        // Listing a class's members links it, and linking verifies it.
        var _ = loader.loadClass(name).getDeclaredMethods();
      } catch (LinkageError | ClassNotFoundException | SecurityException e) {
        return new Outcome(String.valueOf(e.getMessage()), Ending.REFUSED, e.getClass().getName());
      }
    }
    ByteArrayOutputStream output = new MeteredOutput(OUTPUT_BYTES * job.budgets());
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(output, true, UTF_8));
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    Meter.allow((long) STEPS * job.budgets());

    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread thread =
        new Thread(programThreads, () -> thrown.set(run(job, loader)), "main", STACK_BYTES);
    thread.setContextClassLoader(loader);
    thread.start();
    boolean hasEnded = thread.join(PATIENCE.multipliedBy(job.budgets()));
    boolean isAbandoned =
        !hasEnded || Meter.isSpent() || thrown.get() instanceof VirtualMachineError;
    Meter.spend();
    String printed = output.toString(UTF_8);
    if (isAbandoned) {
      return new Outcome(printed, Ending.ABANDONED, "");
    }
    return thrown.get() == null
        ? new Outcome(printed, Ending.RETURNED, "")
        : new Outcome(printed, Ending.THREW, thrown.get().getClass().getName());
  }

  /** What ended the scripts, or null. */
  private static Throwable run(Job job, ClassLoader loader) {
    try {
      for (String script : job.scripts()) {
        Object noArguments = new String[0];
        loader.loadClass(script).getMethod("main", String[].class).invoke(null, noArguments);
      }
      return null;
    } catch (InvocationTargetException e) {
      return e.getCause();
    } catch (ReflectiveOperationException | Error e) {
      return e;
    }
  }

  private ClassLoader library(List<String> entries) throws MalformedURLException {
    if (!libraries.containsKey(entries)) {
      URL[] urls = new URL[entries.size()];
      for (int i = 0; i < urls.length; i++) {
        urls[i] = Path.of(entries.get(i)).toUri().toURL();
      }
      libraries.put(entries, new URLClassLoader(urls, Worker.class.getClassLoader()));
    }
    return libraries.get(entries);
  }

  private static final class MeteredLoader extends ClassLoader {
    private final Map<String, byte[]> classes;

    MeteredLoader(Map<String, byte[]> classes, ClassLoader library) {
      super(library);
      this.classes = classes;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null || !classes.containsKey(name)) {
        return loaded != null ? loaded : super.loadClass(name, resolve);
      }
      byte[] bytes = Meter.install(classes.get(name));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  /** Drops what handlers print once the budget is spent, since the program would not print it. */
  private static final class MeteredOutput extends ByteArrayOutputStream {
    private final int most;

    MeteredOutput(int most) {
      this.most = most;
    }

    @Override
    public synchronized void write(int value) {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (size() > most) {
        Meter.spend();
      }
      if (!Meter.isSpent()) {
        super.write(bytes, offset, length);
      }
    }
  }
}
