package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnostic;
import marcel.lexer.Span;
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
  private static final int MOST_FRAMES = 8;
  private static final int MOST_CAUSES = 3;

  /** Ends a call that cannot go on, for a reason that has been reported as an error. */
  static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** Runs the transformation's own code, and tells whether it came to its end. */
  boolean attempt(Runnable step) {
    try {
      step.run();
      return true;
    } catch (Abandoned _) {
      return false;
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      Diagnostic fault = origin.fault(failure.toString());
      List<String> trace = traceOf(failure);
      findings.add(
          trace.isEmpty() ? fault : fault.with(new Diagnostic.Note(String.join("\n", trace))));
      return false;
    }
  }

  /** Throws for a place that a transformation has made up. */
  void requireInFile(Span span) {
    if (span.end() > origin.source.text().length()) {
      throw new IllegalArgumentException("the span ends outside " + origin.source.name());
    }
  }

  private List<String> traceOf(Throwable failure) {
    List<String> lines = ownFrames(failure);
    Throwable cause = failure.getCause();
    for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
      lines.add("caused by " + cause);
      lines.addAll(ownFrames(cause));
    }
    return lines;
  }

  /** Those that this call led to, less the JDK's and the compiler's. */
  private List<String> ownFrames(Throwable failure) {
    List<String> lines = new ArrayList<>();
    for (StackTraceElement frame : failure.getStackTrace()) {
      String type = frame.getClassName();
      if (type.equals(TransformationCall.class.getName()) || lines.size() == MOST_FRAMES) {
        break;
      }
      if (type.startsWith(origin.transformation)
          || !(type.startsWith("java.") || type.startsWith("jdk.") || type.startsWith("marcel."))) {
        lines.add(
            "at "
                + new StackTraceElement(
                    type, frame.getMethodName(), frame.getFileName(), frame.getLineNumber()));
      }
    }
    return lines;
  }
}
