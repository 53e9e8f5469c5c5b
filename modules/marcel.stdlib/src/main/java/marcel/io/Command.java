package marcel.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import marcel.io.process.Pipeline;
import marcel.io.process.Pipeline.Streams;
import marcel.io.process.Program;
import marcel.io.text.Contents;
import marcel.lang.MarcelTruth;
import marcel.lang.compile.Since;
import marcel.lang.runtime.Printing;
import marcel.lang.runtime.Redirection;
import org.jspecify.annotations.Nullable;

/**
 * A program to run, or a pipeline of several. Each argument stays one argument: no shell reads it.
 *
 * <pre>{@code
 * String head = Command.of("git", "rev-parse", "HEAD").directory(repository).output();
 * }</pre>
 *
 * <p>A command is immutable, and may be run many times. Its text is UTF-8. A program that cannot be
 * started is an {@link IOException}. A timeout or an interrupt ends every program of the pipeline,
 * and those that they have started.
 */
@Since(2)
public final class Command {
  private final List<Program> programs;
  private final byte @Nullable [] input;
  private final @Nullable Duration timeout;

  private Command(List<Program> programs, byte @Nullable [] input, @Nullable Duration timeout) {
    this.programs = programs;
    this.input = input;
    this.timeout = timeout;
  }

  /**
   * Returns the command with this program and these arguments. A collection or an array gives a
   * word for each element, and any other value gives its text.
   */
  public static Command of(Object... words) {
    List<String> texts = new ArrayList<>();
    addWords(words, texts);
    if (texts.isEmpty()) {
      throw new IllegalArgumentException("A command needs the name of a program");
    }
    return new Command(List.of(new Program(texts)), null, null);
  }

  private static void addWords(@Nullable Object value, List<String> words) {
    if (value == null) {
      throw new NullPointerException("The word after " + words + " is null");
    } else if (value instanceof Collection<?> collection) {
      addWords(collection.toArray(), words);
    } else if (value.getClass().isArray()) {
      for (int index = 0; index < Array.getLength(value); index++) {
        addWords(Array.get(value, index), words);
      }
    } else {
      words.add(value.toString());
    }
  }

  /** Returns this command with each of its programs running in the folder. */
  public Command directory(File folder) {
    return withEach(program -> program.in(folder));
  }

  /** Returns this command with each of its programs running in the folder. */
  public Command directory(Path folder) {
    return directory(folder.toFile());
  }

  /** Returns this command with each of its programs running in the folder. */
  public Command directory(String folder) {
    return directory(new File(folder));
  }

  /** Returns this command with the variables added for each of its programs, as text. */
  public Command environment(Map<?, ?> variables) {
    Map<String, String> texts = new HashMap<>();
    for (Map.Entry<?, ?> variable : variables.entrySet()) {
      String name = Objects.requireNonNull(variable.getKey(), "A variable has no name").toString();
      Object value = Objects.requireNonNull(variable.getValue(), "Variable " + name + " is null");
      texts.put(name, value.toString());
    }
    return withEach(program -> program.with(texts));
  }

  private Command withEach(UnaryOperator<Program> change) {
    List<Program> changed = new ArrayList<>(programs);
    changed.replaceAll(change);
    return new Command(changed, input, timeout);
  }

  /** Returns this command with the text as its standard input, which is otherwise empty. */
  public Command input(CharSequence text) throws IOException {
    return new Command(programs, Contents.encode(text, UTF_8), timeout);
  }

  /** Returns this command with the bytes as its standard input, which is otherwise empty. */
  public Command input(byte[] bytes) {
    return new Command(programs, bytes.clone(), timeout);
  }

  /** Returns this command with a limit on a whole run. Passing it is an {@link IOException}. */
  public Command timeout(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException("A timeout must be positive, not " + limit);
    }
    return new Command(programs, input, limit);
  }

  /**
   * Returns the pipeline in which {@code next} reads what this command writes. If both have a
   * timeout, the shorter holds.
   */
  public Command pipe(Command next) {
    if (next.input != null) {
      throw new IllegalArgumentException(next + " has an input, so it cannot read from a pipe");
    }
    List<Program> all = new ArrayList<>(programs);
    all.addAll(next.programs);
    boolean nextIsShorter =
        timeout == null || (next.timeout != null && next.timeout.compareTo(timeout) < 0);
    return new Command(all, input, nextIsShorter ? next.timeout : timeout);
  }

  /** Runs the command to its end, and returns its exit code and all that it wrote. */
  public Outcome run() throws IOException, InterruptedException {
    return execute(
        Streams.CAPTURED,
        running -> {
          String out = running.readOutput();
          return new Outcome(running.exitCode(), out, running.errorText());
        });
  }

  /**
   * Runs the command, and returns its standard output without the last line break.
   *
   * @throws IOException with the exit code and standard error, unless the code is 0
   */
  public String output() throws IOException, InterruptedException {
    String out =
        execute(
            Streams.OUTPUT_CAPTURED,
            running -> {
              String text = running.readOutput();
              requireSuccess(running);
              return text;
            });
    int lineBreak = out.endsWith("\r\n") ? 2 : out.endsWith("\n") ? 1 : 0;
    return out.substring(0, out.length() - lineBreak);
  }

  /**
   * Runs the command, and gives each line of its standard output to the action as it comes. An
   * exception from the action ends the command.
   *
   * @throws IOException with the exit code and standard error, unless the code is 0
   */
  public void eachLine(Consumer<? super String> action) throws IOException, InterruptedException {
    Objects.requireNonNull(action, "action");
    execute(
        Streams.OUTPUT_CAPTURED,
        running -> {
          running.eachLine(action);
          requireSuccess(running);
          return true;
        });
  }

  /**
   * Runs the command on this process's standard streams, and returns its exit code. An {@code
   * input} replaces standard input, and a {@link Redirection} takes standard output.
   */
  public int inherit() throws IOException, InterruptedException {
    System.out.flush();
    System.err.flush();
    if (!Redirection.applies()) {
      return execute(Streams.INHERITED, Pipeline::exitCode);
    }
    return execute(
        Streams.OTHERS_INHERITED,
        running -> {
          running.eachPiece(Printing::print);
          return running.exitCode();
        });
  }

  private <T> T execute(Streams streams, Pipeline.Use<T> use)
      throws IOException, InterruptedException {
    try {
      return Pipeline.run(programs, input, timeout, streams, use);
    } catch (TimeoutException e) {
      throw new IOException(
          this + " timed out after " + Objects.requireNonNull(timeout).toMillis() + " ms", e);
    }
  }

  private void requireSuccess(Pipeline running)
      throws IOException, InterruptedException, TimeoutException {
    int exitCode = running.exitCode();
    if (exitCode != 0) {
      String err = running.errorText().trim();
      throw new IOException(
          this + " failed with exit code " + exitCode + (err.isEmpty() ? "" : ": " + err));
    }
  }

  /** Returns the programs and their arguments, as one would type them into a shell. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" | ");
    for (Program program : programs) {
      text.add(program.toString());
    }
    return text.toString();
  }

  /** How a command ended, and what it wrote. It is true if the exit code is 0. */
  @Since(2)
  public static final class Outcome implements MarcelTruth {
    private final int exitCode;
    private final String out;
    private final String err;

    private Outcome(int exitCode, String out, String err) {
      this.exitCode = exitCode;
      this.out = out;
      this.err = err;
    }

    /**
     * Returns the last exit code in the pipeline that is not 0, or else 0. A program that a broken
     * pipe ended, because the next one had read enough, counts as 0.
     */
    public int getExitCode() {
      return exitCode;
    }

    /** Returns the standard output of the last program. */
    public String getOut() {
      return out;
    }

    /** Returns the standard error of each program in turn. */
    public String getErr() {
      return err;
    }

    @Override
    public boolean isTruthy() {
      return exitCode == 0;
    }

    @Override
    public String toString() {
      return "Outcome[exitCode=" + exitCode + ", out=" + out + ", err=" + err + "]";
    }
  }
}
