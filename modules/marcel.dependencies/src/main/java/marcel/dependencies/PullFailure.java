package marcel.dependencies;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Why a library cannot be had. The message is one line, in the user's terms. */
public final class PullFailure extends Exception {
  private final transient @Nullable Coordinate culprit;

  /** A failure that no one coordinate is to blame for. */
  public PullFailure(String message) {
    this(message, null);
  }

  /** A failure of {@code culprit}, which was asked for, or of something that it depends on. */
  public PullFailure(String message, @Nullable Coordinate culprit) {
    super(message, null, false, false);
    this.culprit = culprit;
  }

  /** {@return the one to blame among the coordinates that were asked for} */
  public Optional<Coordinate> culprit() {
    return Optional.ofNullable(culprit);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
