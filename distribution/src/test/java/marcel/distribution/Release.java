package marcel.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import marcel.distribution.User.Outcome;

/** Where the things lie that the release made. {@link Recording} makes them again. */
final class Release {
  static final Path FOLDER = Checkout.ROOT.resolve("distribution/src/test/release");
  static final Path SOURCES = FOLDER.resolve("sources");
  static final Path RECORDED = FOLDER.resolve("recorded");
  static final Path API = RECORDED.resolve("api");

  private Release() {}

  /** Runs the script in the library's jar with plain {@code java}, on a distribution's stdlib. */
  static Outcome tour(User user, Path jar, Path distribution)
      throws IOException, InterruptedException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String classPath = jar + File.pathSeparator + distribution.resolve("lib/*");
    return user.run(java, "-Dstdout.encoding=UTF-8", "-cp", classPath, "depot.tour");
  }
}
