package marcel.dependencies;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The folders of whoever runs a tool.
 *
 * @param environment that user's variables
 */
public record Home(Map<String, String> environment) {
  /** {@return {@code ~}, which holds {@code .m2}} */
  public Path user() {
    String home = environment.getOrDefault("HOME", "");
    // The JVM ignores HOME, which a user expects to count unless the JVM was told otherwise.
    for (String options :
        List.of("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
      if (environment.getOrDefault(options, "").contains("-Duser.home=")) {
        home = "";
      }
    }
    return Path.of(home.startsWith("/") ? home : System.getProperty("user.home", ""))
        .toAbsolutePath();
  }

  /** {@return {@code MARCEL_HOME}, by default {@code ~/.marcel}} It may not exist yet. */
  public Path marcel() {
    String home = environment.getOrDefault("MARCEL_HOME", "");
    return home.isEmpty() ? user().resolve(".marcel") : Path.of(home).toAbsolutePath();
  }

  /** {@return text that tells this home from another, without the cost or risk of making a path} */
  public String name() {
    return environment.getOrDefault("MARCEL_HOME", environment.getOrDefault("HOME", ""));
  }

  /** A later layout gets a folder beside this one, so that releases can share a home. */
  Path store() {
    return marcel().resolve("dumbbell").resolve("v1");
  }
}
