package marcel.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Ends a command early, with the whole text for standard error and an exit status. */
final class Refusal extends Exception {
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private final int status;

  private Refusal(int status, String text) {
    super(text, null, false, false);
    this.status = status;
  }

  /** The command was mistyped, or names a file that cannot be opened. */
  static Refusal usage(String message) {
    return new Refusal(WRONG_USAGE, "marcl: " + message);
  }

  /** The command was understood, but could not be carried out. */
  static Refusal failed(String message) {
    return new Refusal(FAILED, "marcl: " + message);
  }

  /** The source has errors; {@code diagnostics} is their rendered text. */
  static Refusal rejected(String diagnostics) {
    return new Refusal(FAILED, diagnostics);
  }

  /** Says why a file operation failed, where the JDK's message would only repeat the path. */
  static String reason(IOException failure) {
    return switch (failure) {
      case NoSuchFileException _ -> "no such file";
      case AccessDeniedException _ -> "permission denied";
      case FileAlreadyExistsException e -> e.getFile() + " is in the way";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }

  int status() {
    return status;
  }
}
