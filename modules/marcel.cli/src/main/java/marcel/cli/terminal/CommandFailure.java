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
  private final transient List<Diagnostic> diagnostics;

  private CommandFailure(int status, String text, List<Diagnostic> diagnostics) {
    super(text, null, false, false);
    this.status = status;
    this.diagnostics = diagnostics;
  }

  /** The command was mistyped, or names a file that cannot be opened. */
  public static CommandFailure usage(String message) {
    return new CommandFailure(WRONG_USAGE, "marcl: " + message, List.of());
  }

  /** The command was understood, but could not be carried out. */
  public static CommandFailure failed(String message) {
    return new CommandFailure(FAILED, "marcl: " + message, List.of());
  }

  /** The source has errors. */
  public static CommandFailure rejected(List<Diagnostic> diagnostics) {
    return new CommandFailure(FAILED, diagnostics.getFirst().render(), diagnostics);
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
    return new CommandFailure(status, "", List.of());
  }

  /** Tells the user. */
  public void showOn(Terminal terminal) {
    String text = String.valueOf(getMessage());
    if (!diagnostics.isEmpty()) {
      terminal.show(diagnostics);
    } else if (!text.isEmpty()) {
      terminal.err().println(text);
    }
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  public int status() {
    return status;
  }
}
