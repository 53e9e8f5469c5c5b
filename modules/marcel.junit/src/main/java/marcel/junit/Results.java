package marcel.junit;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import marcel.cli.testing.engine.TestEngine;
import marcel.cli.testing.engine.TestResult;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.DiscoveryIssue;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.LauncherDiscoveryListener;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Turns what JUnit says of one class into results. */
final class Results implements TestExecutionListener, LauncherDiscoveryListener {
  private final TestEngine.Listener listener;
  private final Predicate<String> wanted;
  private final Map<TestIdentifier, Long> starts = new ConcurrentHashMap<>();
  private @Nullable TestPlan plan;

  Results(TestEngine.Listener listener, Predicate<String> wanted) {
    this.wanted = wanted;
    this.listener = listener;
  }

  /** JUnit only warns of a test that it will never run, such as a private one. */
  @Override
  public void issueEncountered(UniqueId engine, DiscoveryIssue issue) {
    MethodSource method = issue.source().orElse(null) instanceof MethodSource named ? named : null;
    if (issue.severity() == DiscoveryIssue.Severity.WARNING
        && wanted.test(method == null ? "" : fullName(method))) {
      String name = method == null ? "" : method.getMethodName();
      listener.finished(
          new TestResult(name, new TestResult.Broken(issue.message()), Duration.ZERO));
    }
  }

  /** {@return {@code Class.function}, which is what a filter is given} */
  static String fullName(MethodSource method) {
    return method.getClassName().replace('$', '.') + "." + method.getMethodName();
  }

  @Override
  public void testPlanExecutionStarted(TestPlan started) {
    plan = started;
  }

  @Override
  public void executionStarted(TestIdentifier test) {
    starts.put(test, System.nanoTime());
    listener.starting(nameOf(test));
  }

  @Override
  public void executionSkipped(TestIdentifier test, String reason) {
    Set<TestIdentifier> inside = Objects.requireNonNull(plan).getChildren(test);
    if (inside.isEmpty()) {
      listener.finished(
          new TestResult(nameOf(test), new TestResult.Skipped(reason), Duration.ZERO));
    }
    inside.forEach(child -> executionSkipped(child, reason));
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    Duration time =
        Duration.ofNanos(System.nanoTime() - Objects.requireNonNull(starts.remove(test)));
    TestResult.Verdict verdict =
        switch (result.getStatus()) {
          case SUCCESSFUL -> new TestResult.Passed();
          case ABORTED ->
              new TestResult.Skipped(result.getThrowable().map(Throwable::getMessage).orElse(""));
          case FAILED ->
              result
                  .getThrowable()
                  .<TestResult.Verdict>map(TestResult.Failed::new)
                  .orElseGet(() -> new TestResult.Broken("it failed"));
        };
    // A group counts only where it fails by itself, as in a @BeforeAll.
    if (test.isTest() || !(verdict instanceof TestResult.Passed)) {
      listener.finished(new TestResult(nameOf(test), verdict, time));
    }
  }

  /** {@return the names on the way to a test, below the engine and the class} */
  private String nameOf(TestIdentifier test) {
    Deque<String> path = new ArrayDeque<>();
    for (TestIdentifier step = test;
        step != null;
        step = Objects.requireNonNull(plan).getParent(step).orElse(null)) {
      path.push(step.getDisplayName());
    }
    return String.join(" > ", path.stream().skip(2).toList());
  }
}
