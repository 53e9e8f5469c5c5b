package marcel.lexer;

import java.util.List;

/**
 * What every stage returns: its artifact, complete even for broken input, and what it found wrong.
 *
 * @param <T> the type of the artifact
 * @param artifact what the stage made
 * @param diagnostics the findings of this stage alone
 */
public record Diagnosed<T>(T artifact, List<Diagnostic> diagnostics) {
  /** Copies the diagnostics. */
  public Diagnosed {
    diagnostics = List.copyOf(diagnostics);
  }

  /** {@return whether any diagnostic is an error} */
  public boolean hasErrors() {
    for (Diagnostic diagnostic : diagnostics) {
      if (diagnostic.severity() == Diagnostic.Severity.ERROR) {
        return true;
      }
    }
    return false;
  }
}
