package marcel.transform;

import java.util.List;
import marcel.lexer.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * One call of a transformation.
 *
 * @param scope the file or class body in which the annotated member stands
 * @param use null for a whole file
 * @param findings where diagnostics go
 */
record TransformationCall(
    RunState state,
    SiteOrigin origin,
    NameScope scope,
    @Nullable AnnotationUse use,
    List<Diagnostic> findings) {

  /** Runs the transformation's own code, and tells whether it came to its end. */
  boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      findings.add(origin.fault(failure.toString()));
      return false;
    }
  }
}
