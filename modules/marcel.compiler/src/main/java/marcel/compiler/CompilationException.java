package marcel.compiler;

import java.util.List;
import java.util.stream.Collectors;
import marcel.lexer.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Thrown by {@link Compiled#orElseThrow}. Its message shows the diagnostics as {@code marcl} would.
 */
public final class CompilationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable List<Diagnostic> diagnostics;

  CompilationException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n")));
    this.diagnostics = diagnostics;
  }

  /**
   * {@return the errors and warnings; none if this exception was serialized, which keeps the
   * message}
   */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
