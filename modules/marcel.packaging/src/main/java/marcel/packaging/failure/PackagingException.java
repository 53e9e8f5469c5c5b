package marcel.packaging.failure;

/** A failure that has no source line. Its message is written for the user. */
public final class PackagingException extends Exception {
  /** Takes what the user is told. */
  public PackagingException(String message) {
    super(message);
  }

  /** Takes what the user is told, and what was thrown. */
  public PackagingException(String message, Throwable cause) {
    super(message, cause);
  }
}
