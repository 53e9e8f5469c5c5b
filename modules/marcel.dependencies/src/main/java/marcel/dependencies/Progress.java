package marcel.dependencies;

import java.io.PrintStream;

/** Hears of each download as it begins, and of warnings. It may be called on any thread. */
@FunctionalInterface
public interface Progress {
  /**
   * Takes one line for the user, such as {@code downloading gson-2.8.6.jar (240 kB) from central}.
   */
  void report(String line);

  /** {@return one that prints each line after the tool's name} */
  static Progress printedOn(PrintStream stream) {
    // Not a lambda, since every compilation makes one, and most never use it.
    record Printed(PrintStream stream) implements Progress {
      @Override
      public void report(String line) {
        stream.println("dumbbell: " + line);
      }
    }
    return new Printed(stream);
  }
}
