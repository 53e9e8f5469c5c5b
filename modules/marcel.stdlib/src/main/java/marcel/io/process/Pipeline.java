package marcel.io.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import marcel.io.text.ByteOrderMark;
import marcel.io.text.Contents;
import org.jspecify.annotations.Nullable;

/**
 * One run of some programs, each of which reads what the one before it writes. Every pipe has a
 * thread of its own, so none fills up while another is waited for.
 */
public final class Pipeline {
  /** What becomes of the programs' own streams. */
  public enum Streams {
    /** Standard output is read, and all of standard error is kept. */
    CAPTURED,
    /** Standard output is read, and enough of standard error is kept for a message. */
    OUTPUT_CAPTURED,
    /** Standard output is read. The others are this process's. */
    OTHERS_INHERITED,
    /** All are this process's. */
    INHERITED
  }

  /** What the caller does with the running programs. */
  public interface Use<T> {
    T apply(Pipeline running) throws IOException, InterruptedException, TimeoutException;
  }

  static final int BUFFER_SIZE = 1 << 16;
  private static final int LONGEST_MESSAGE = 1 << 14;
  private static final int ENDED_BY_BROKEN_PIPE = 128 + 13;

  private final Deadline deadline;
  private final InterruptibleOutput output;
  private final List<Process> processes = new ArrayList<>();
  private final List<Future<String>> errors = new ArrayList<>();
  private final Set<Process> lostTheirReader = ConcurrentHashMap.newKeySet();
  private @Nullable Future<?> outputReader;

  private Pipeline(@Nullable Duration timeout) {
    deadline = new Deadline(timeout);
    output = new InterruptibleOutput(deadline);
  }

  /** Starts the programs and uses them. However that ends, it leaves none running. */
  public static <T> T run(
      List<Program> programs,
      byte @Nullable [] input,
      @Nullable Duration timeout,
      Streams streams,
      Use<T> use)
      throws IOException, InterruptedException, TimeoutException {
    Pipeline pipeline = new Pipeline(timeout);
    try {
      pipeline.start(programs, input, streams);
      return use.apply(pipeline);
    } catch (InterruptibleOutput.Stopped stopped) {
      if (stopped.getCause() instanceof InterruptedException interrupt) {
        throw interrupt;
      }
      throw new TimeoutException();
    } finally {
      pipeline.end();
    }
  }

  private void start(List<Program> programs, byte @Nullable [] input, Streams streams)
      throws IOException, InterruptedException, TimeoutException {
    boolean inherits = streams == Streams.INHERITED || streams == Streams.OTHERS_INHERITED;
    List<ProcessBuilder> builders = new ArrayList<>();
    for (Program program : programs) {
      builders.add(program.builder().redirectError(inherits ? Redirect.INHERIT : Redirect.PIPE));
    }
    int last = builders.size() - 1;
    if (inherits && input == null) {
      builders.get(0).redirectInput(Redirect.INHERIT);
    }
    if (streams == Streams.INHERITED) {
      builders.get(last).redirectOutput(Redirect.INHERIT);
    }
    deadline.check();
    for (ProcessBuilder builder : builders) {
      processes.add(builder.start());
    }
    feed(processes.get(0), input);
    for (int index = 0; index < last; index++) {
      connect(processes.get(index), processes.get(index + 1));
    }
    if (!inherits) {
      int most = streams == Streams.CAPTURED ? Integer.MAX_VALUE : LONGEST_MESSAGE;
      for (Process process : processes) {
        errors.add(inBackground(() -> ErrorText.read(process.getErrorStream(), most)));
      }
    }
    if (streams != Streams.INHERITED) {
      outputReader =
          inBackground(
              () -> {
                output.fill(processes.get(last).getInputStream());
                return true;
              });
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A program need not read its input.
  private static void feed(Process first, byte @Nullable [] input) throws IOException {
    if (input == null) {
      first.getOutputStream().close();
    } else {
      inBackground(() -> pass(new ByteArrayInputStream(input), first));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The exit codes tell how it went.
  private void connect(Process writer, Process reader) {
    inBackground(
        () -> {
          // Closing this is what tells the writer that nobody reads on.
          try (InputStream written = writer.getInputStream()) {
            return pass(written, reader) || lostTheirReader.add(writer);
          }
        });
  }

  /** Returns whether the reader took it all. */
  private static boolean pass(InputStream source, Process reader) {
    byte[] buffer = new byte[BUFFER_SIZE];
    try (OutputStream sink = reader.getOutputStream()) {
      for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
        sink.write(buffer, 0, count);
        sink.flush();
      }
      return true;
    } catch (IOException brokenPipe) {
      return false;
    }
  }

  private static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "marcel-command");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Returns all that the last program writes. */
  public String readOutput() throws IOException {
    return ByteOrderMark.decode(Contents.readBytes(output));
  }

  /** Gives each line that the last program writes to the action, as soon as it is whole. */
  public void eachLine(Consumer<? super String> action)
      throws IOException, InterruptedException, TimeoutException {
    BufferedReader reader = Contents.readerAfterMark(output, UTF_8);
    for (String line = reader.readLine(); line != null; line = reader.readLine()) {
      deadline.check();
      action.accept(line);
    }
  }

  /** Gives what the last program writes to the action, in pieces as it comes. */
  public void eachPiece(Consumer<String> action) throws IOException {
    Reader reader = Contents.readerAfterMark(output, UTF_8);
    char[] buffer = new char[BUFFER_SIZE];
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      action.accept(new String(buffer, 0, count));
    }
  }

  /** Waits for every program, once the output is read. Returns the last code that is not 0. */
  public int exitCode() throws IOException, InterruptedException, TimeoutException {
    if (outputReader != null) {
      await(outputReader);
    }
    int exitCode = 0;
    for (Process process : processes) {
      if (!process.waitFor(deadline.nanosLeft(), NANOSECONDS)) {
        throw new TimeoutException();
      }
      int code = process.exitValue();
      // In `sort | head`, whether sort is cut short is a race, and no fault.
      if (code != 0 && !(code == ENDED_BY_BROKEN_PIPE && lostTheirReader.contains(process))) {
        exitCode = code;
      }
    }
    return exitCode;
  }

  /** Returns the standard error of each program in turn. */
  public String errorText() throws IOException, InterruptedException, TimeoutException {
    List<String> texts = new ArrayList<>();
    for (Future<String> error : errors) {
      texts.add(await(error));
    }
    return String.join("", texts);
  }

  private <T> T await(Future<T> reader) throws IOException, InterruptedException, TimeoutException {
    try {
      return reader.get(deadline.nanosLeft(), NANOSECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IOException("Cannot read a program's output", e);
    }
  }

  private void end() {
    Termination.end(processes);
    // The other threads end with their pipes. This one may be waiting for the caller.
    if (outputReader != null) {
      outputReader.cancel(true);
    }
  }
}
