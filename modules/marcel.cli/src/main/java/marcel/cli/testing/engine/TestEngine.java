package marcel.cli.testing.engine;

import java.util.function.Predicate;

/** Runs the tests of compiled classes. */
public interface TestEngine {
  /** Is told of each test. */
  interface Listener {
    /** A test, or a group of tests, is about to run. The name is as in a {@link TestResult}. */
    void starting(String name);

    void finished(TestResult result);
  }

  /**
   * Runs the tests of a class and of its inner classes. The class's loader must be the context
   * loader.
   *
   * @param wanted takes a test's {@code Class.function} and its shown name; either may choose it
   */
  void run(Class<?> type, Predicate<String> wanted, Listener listener);
}
