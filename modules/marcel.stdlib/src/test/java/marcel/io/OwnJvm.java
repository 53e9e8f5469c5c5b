package marcel.io;

import java.nio.file.Path;

/** Runs a test's program where it can have its own heap, limits and standard streams. */
public final class OwnJvm {
  private OwnJvm() {}

  /** Returns the words that start the class, with a heap of 64 MB. */
  public static Object[] words(Class<?> main, Object... arguments) {
    return new Object[] {
      Path.of(System.getProperty("java.home"), "bin", "java"),
      "-Xmx64m",
      "-XX:+UseSerialGC",
      "-XX:-UsePerfData",
      "-cp",
      System.getProperty("java.class.path"),
      main.getName(),
      arguments
    };
  }
}
