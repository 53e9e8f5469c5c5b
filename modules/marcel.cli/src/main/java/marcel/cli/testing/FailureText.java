package marcel.cli.testing;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import marcel.cli.cache.CompiledScript;
import marcel.cli.run.StackTraces;
import marcel.codegen.CompiledClass;

/** Words what a test threw, without the frames of the framework. */
final class FailureText {
  private static final List<String> FRAMEWORK =
      List.of(
          "org.junit.",
          "org.opentest4j.",
          "marcel.junit.",
          "marcel.cli.",
          "marcel.compiler.",
          "jdk.internal.reflect.");

  private FailureText() {}

  /** The class of a failed assertion adds nothing to its message. */
  static String message(Throwable thrown) {
    String message = thrown.getMessage();
    return thrown instanceof AssertionError && message != null && !message.isBlank()
        ? message
        : thrown.toString();
  }

  static String withPlaces(Throwable thrown, CompiledScript program) {
    Set<String> own =
        program.classes().stream().map(CompiledClass::binaryName).collect(Collectors.toSet());
    StackTraces.edit(thrown, frames -> ofTheTest(frames, own));
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    String trace = text.toString();
    String heading = thrown.toString();
    return (trace.startsWith(heading) ? message(thrown) + trace.substring(heading.length()) : trace)
        .replaceAll("(?m)(?:^|\\G)\t(?=\t*(?:at |\\.\\.\\. |Suppressed: |Caused by: ))", "  ");
  }

  /**
   * Whatever lies beneath the program's outermost frame only started the test. The JDK's frames
   * count as their caller's: {@code assertAll} runs a stream.
   */
  private static StackTraceElement[] ofTheTest(StackTraceElement[] frames, Set<String> own) {
    List<StackTraceElement> kept = new ArrayList<>();
    boolean hasStarted = false;
    boolean isFramework = false;
    for (StackTraceElement frame : List.of(frames).reversed()) {
      String name = frame.getClassName();
      hasStarted |= own.contains(name);
      isFramework =
          FRAMEWORK.stream().anyMatch(name::startsWith)
              || (isFramework && "java.base".equals(frame.getModuleName()));
      if (hasStarted && !isFramework) {
        kept.add(frame);
      }
    }
    return kept.reversed().toArray(new StackTraceElement[0]);
  }
}
