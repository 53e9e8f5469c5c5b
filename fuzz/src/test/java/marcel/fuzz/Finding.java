package marcel.fuzz;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A broken promise. Findings of one {@code kind} probably have one cause: shrinking keeps the kind,
 * and a campaign reports each kind once.
 */
public record Finding(String kind, String detail) {
  public static Finding crash(Throwable thrown) {
    Throwable cause = thrown;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    List<String> frames =
        Arrays.stream(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("marcel."))
            .limit(8)
            .map(frame -> "  at " + frame)
            .toList();
    return new Finding(
        "the compiler throws "
            + cause.getClass().getSimpleName()
            + frames.stream().limit(2).collect(Collectors.joining()),
        cause + "\n" + String.join("\n", frames));
  }

  public boolean isLike(Optional<Finding> other) {
    return other.isPresent() && other.get().kind.equals(kind);
  }

  @Override
  public String toString() {
    return kind + "\n" + detail;
  }
}
