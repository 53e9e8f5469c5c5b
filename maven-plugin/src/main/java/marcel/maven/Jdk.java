package marcel.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.apache.maven.plugin.MojoFailureException;

/**
 * A JDK on which the compiler can run.
 *
 * @param home its folder
 * @param version its version, as its {@code release} file gives it
 */
record Jdk(Path home, Runtime.Version version) {
  private static final int NEEDED = 25;
  private static final int OLDEST_RELEASE = 17;

  /** The one that the user named, which must do. */
  static Jdk named(Path home) throws MojoFailureException {
    return at(home)
        .orElseThrow(
            () ->
                new MojoFailureException(
                    "marcel.jdk must be the folder of a JDK %s or later, but is %s"
                        .formatted(NEEDED, home)));
  }

  /** The first of these that is new enough. */
  static Jdk firstOf(List<Path> homes) throws MojoFailureException {
    for (Path home : homes) {
      Optional<Jdk> jdk = at(home);
      if (jdk.isPresent()) {
        return jdk.get();
      }
    }
    throw new MojoFailureException(
        """
        The Marcel compiler needs a JDK %1$s or later, and there is none among %2$s.
        Install one, then do one of these:
          - run Maven on it: JAVA_HOME=/path/to/jdk-%1$s mvn ...
          - name it: mvn -Dmarcel.jdk=/path/to/jdk-%1$s ...
          - declare it in ~/.m2/toolchains.xml:
              <toolchains>
                <toolchain>
                  <type>jdk</type>
                  <provides><version>%1$s</version></provides>
                  <configuration><jdkHome>/path/to/jdk-%1$s</jdkHome></configuration>
                </toolchain>
              </toolchains>
        """
            .formatted(NEEDED, homes));
  }

  private static Optional<Jdk> at(Path home) {
    try (Reader reader = Files.newBufferedReader(home.resolve("release"), ISO_8859_1)) {
      Properties release = new Properties();
      release.load(reader);
      Runtime.Version version =
          Runtime.Version.parse(release.getProperty("JAVA_VERSION", "").replace("\"", ""));
      return version.feature() < NEEDED ? Optional.empty() : Optional.of(new Jdk(home, version));
    } catch (IOException | IllegalArgumentException notARecentJdk) {
      return Optional.empty();
    }
  }

  void requireApiOf(int release) throws MojoFailureException {
    if (release < OLDEST_RELEASE || release > version.feature()) {
      throw new MojoFailureException(
          "marcel.release takes %s to %s, not %s"
              .formatted(OLDEST_RELEASE, version.feature(), release));
    }
  }
}
