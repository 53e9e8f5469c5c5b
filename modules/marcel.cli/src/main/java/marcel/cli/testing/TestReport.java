package marcel.cli.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import marcel.cli.cache.CompiledScript;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.cli.testing.engine.TestEngine;
import marcel.cli.testing.engine.TestResult;
import org.jspecify.annotations.Nullable;

/** Prints each result as it comes, and keeps them all for the totals and the XML report. */
final class TestReport {
  private static final int INDENT_OF_DETAILS = 8;

  private final Terminal terminal;
  private final Optional<String> xmlFile;
  private final Map<String, List<TestCase>> files = new LinkedHashMap<>();
  private String file = "";
  private @Nullable Group group;

  TestReport(Terminal terminal, Optional<String> xmlFile) {
    this.terminal = terminal;
    this.xmlFile = xmlFile;
  }

  /** The tests of one class. */
  final class Group implements TestEngine.Listener {
    private final String className;
    private final CompiledScript program;
    private volatile String running = "";

    private Group(String className, CompiledScript program) {
      this.className = className;
      this.program = program;
    }

    @Override
    public void starting(String name) {
      running = name;
      // The heading must come before what a test prints.
      if (!name.isEmpty()) {
        var _ = announceFile();
      }
    }

    @Override
    public void finished(TestResult result) {
      running = "";
      add(caseOf(result), className.equals(program.mainClass()));
    }

    /** Blames the test that is running, or else the class. */
    void failed(Throwable thrown) {
      finished(new TestResult(running, new TestResult.Failed(thrown), Duration.ZERO));
    }

    private TestCase caseOf(TestResult result) {
      return switch (result.verdict()) {
        case TestResult.Passed() -> caseOf(result, TestCase.Status.PASSED, "", "");
        case TestResult.Skipped(String reason) ->
            caseOf(result, TestCase.Status.SKIPPED, reason, reason);
        case TestResult.Broken(String problem) ->
            caseOf(result, TestCase.Status.ERROR, problem, problem);
        case TestResult.Failed(Throwable thrown) ->
            caseOf(
                result,
                thrown instanceof AssertionError ? TestCase.Status.FAILURE : TestCase.Status.ERROR,
                FailureText.message(thrown),
                FailureText.withPlaces(thrown, program));
      };
    }

    private TestCase caseOf(
        TestResult result, TestCase.Status status, String message, String detail) {
      return new TestCase(className, result.name(), status, message, detail, result.time());
    }
  }

  synchronized void startFile(String name) {
    file = name;
    group = null;
  }

  synchronized Group startClass(String className, CompiledScript program) {
    group = new Group(className, program);
    return group;
  }

  /** The file cannot be read or compiled. Its errors go where the compiler's always do. */
  synchronized void rejected(CommandFailure failure) {
    String message = "the file does not compile";
    String detail =
        String.join("\n", failure.messages()) + Terminal.render(failure.diagnostics(), false);
    keep(new TestCase("", "", TestCase.Status.ERROR, message, detail, Duration.ZERO));
    terminal.out().println("  FAIL  " + message);
    failure.showOn(terminal);
  }

  /** Ends a run that cannot go on, with a failure of whatever was running. */
  synchronized void abort(Throwable cause) throws CommandFailure {
    if (group != null) {
      group.failed(cause);
    }
    finish();
  }

  private synchronized void add(TestCase test, boolean isOfScript) {
    keep(test);
    String label =
        switch (test.status()) {
          case PASSED -> "ok  ";
          case SKIPPED -> "skip";
          case FAILURE, ERROR -> "FAIL";
        };
    String name =
        isOfScript && !test.name().isEmpty()
            ? test.name()
            : test.simpleClassName() + (test.name().isEmpty() ? "" : " > " + test.name());
    terminal.out().println("  " + label + "  " + name);
    terminal.out().print(test.detail().indent(INDENT_OF_DETAILS));
  }

  private void keep(TestCase test) {
    announceFile().add(test);
  }

  /** {@return the results of the current file, whose name is printed once} */
  private synchronized List<TestCase> announceFile() {
    if (!hasResultsInFile()) {
      terminal.out().println(file);
    }
    return files.computeIfAbsent(file, _ -> new ArrayList<>());
  }

  /** Prints the totals, and writes the XML report. */
  synchronized void finish() throws CommandFailure {
    if (!isEmpty()) {
      terminal.out().println();
      terminal
          .out()
          .println(
              count(test -> test.status() == TestCase.Status.PASSED)
                  + " passed, "
                  + count(TestCase::hasFailed)
                  + " failed, "
                  + count(test -> test.status() == TestCase.Status.SKIPPED)
                  + " skipped");
    }
    if (xmlFile.isPresent()) {
      JUnitXml.write(files, xmlFile.get(), terminal);
    }
  }

  synchronized boolean hasResultsInFile() {
    return files.containsKey(file);
  }

  synchronized boolean isEmpty() {
    return count(_ -> true) == 0;
  }

  synchronized boolean hasFailures() {
    return count(TestCase::hasFailed) > 0;
  }

  private long count(Predicate<TestCase> kind) {
    return files.values().stream().flatMap(List::stream).filter(kind).count();
  }
}
