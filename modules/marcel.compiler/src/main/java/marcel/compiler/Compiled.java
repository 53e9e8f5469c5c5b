package marcel.compiler;

import java.util.List;
import java.util.Optional;
import marcel.lexer.Diagnostic;

/**
 * What an {@link Embedding} made of a text: something to run, or the errors that prevent it.
 * Immutable.
 *
 * @param <T> the type of what can be run
 */
public final class Compiled<T> {
  private final Optional<T> value;
  private final List<Diagnostic> diagnostics;

  Compiled(Optional<T> value, List<Diagnostic> diagnostics) {
    this.value = value;
    this.diagnostics = diagnostics;
  }

  /** {@return the errors and warnings, by their position in the text} */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** {@return whether any diagnostic is an error, in which case there is nothing to run} */
  public boolean hasErrors() {
    return value.isEmpty();
  }

  /**
   * {@return what was compiled}
   *
   * @throws CompilationException if there are errors
   */
  public T orElseThrow() {
    return value.orElseThrow(() -> new CompilationException(diagnostics));
  }
}
