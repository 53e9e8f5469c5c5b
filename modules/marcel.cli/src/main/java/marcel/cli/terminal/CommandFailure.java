package marcel.cli.terminal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import marcel.lexer.Diagnostic;

/** Ends a command early, with a message or diagnostics for standard error and an exit status. */
public final class CommandFailure extends Exception {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private final int status;
  private final transient List<String> messages;
  private final transient List<Diagnostic> diagnostics;
  private final transient List<String> advice;

  private CommandFailure(int status, List<String> messages, List<Diagnostic> diagnostics) {
    this(status, messages, diagnostics, List.of());
  }

  private CommandFailure(
      int status, List<String> messages, List<Diagnostic> diagnostics, List<String> advice) {
    super(
        diagnostics.isEmpty() ? String.join("\n", messages) : diagnostics.getFirst().render(),
        null,
        false,
        false);
    this.status = status;
    this.messages = messages;
    this.diagnostics = diagnostics;
    this.advice = advice;
  }

  /** The command was mistyped, or names a file that cannot be opened. */
  public static CommandFailure usage(String message) {
    return new CommandFailure(WRONG_USAGE, List.of("marcl: " + message), List.of());
  }

  /** The command was understood, but could not be carried out. */
  public static CommandFailure failed(String message) {
    return new CommandFailure(FAILED, List.of("marcl: " + message), List.of());
  }

  /** The source has errors. */
  public static CommandFailure rejected(List<Diagnostic> diagnostics) {
    return new CommandFailure(FAILED, List.of(), diagnostics);
  }

  /** All that these have to say, with the highest of their statuses. */
  public static CommandFailure all(List<CommandFailure> failures) {
    return new CommandFailure(
        failures.stream().mapToInt(CommandFailure::status).max().orElseThrow(),
        failures.stream().flatMap(failure -> failure.messages.stream()).toList(),
        failures.stream().flatMap(failure -> failure.diagnostics.stream()).toList(),
        failures.stream().flatMap(failure -> failure.advice.stream()).toList());
  }

  /** Says why a file operation failed, where the JDK's message would only repeat the path. */
  public static String reason(IOException failure) {
    return switch (failure) {
      case NoSuchFileException _ -> "no such file";
      case AccessDeniedException _ -> "permission denied";
      case FileAlreadyExistsException e -> e.getFile() + " is in the way";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  /** The same exit status with nothing to say, once the user has been told in another form. */
  public CommandFailure silenced() {
    return new CommandFailure(status, List.of(), List.of());
  }

  /** The same without notes, as one who only runs a script is told it. */
  public CommandFailure withoutNotes() {
    return with(Terminal.withoutNotes(diagnostics));
  }

  /** The same with other diagnostics. */
  public CommandFailure with(List<Diagnostic> others) {
    return new CommandFailure(status, messages, others, advice);
  }

  /** The same with a last line that says what to do next. */
  public CommandFailure advising(String next) {
    return new CommandFailure(status, messages, diagnostics, List.of("marcl: " + next));
  }

  /** Tells the user. */
  public void showOn(Terminal terminal) {
    messages.forEach(terminal.err()::println);
    terminal.show(diagnostics);
    advice.forEach(terminal.err()::println);
  }

  /** {@return what it has to say that has no place in a source} */
  public List<String> messages() {
    return messages;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public int status() {
    return status;
  }
}
