package marcel.cli.testing;

import java.time.Duration;

/**
 * One line of a report.
 *
 * @param className the binary name of its class; empty for a file that does not compile
 * @param name its name within that class; empty if the whole class is meant
 * @param message what went wrong, or why it was skipped
 * @param detail the same with the places where it happened
 */
record TestCase(
    String className, String name, Status status, String message, String detail, Duration time) {
  enum Status {
    PASSED,
    SKIPPED,
    /** An assertion does not hold. */
    FAILURE,
    /** Anything else went wrong. */
    ERROR
  }

  boolean hasFailed() {
    return status == Status.FAILURE || status == Status.ERROR;
  }

  String simpleClassName() {
    return className.substring(className.lastIndexOf('.') + 1).replace('$', '.');
  }
}
