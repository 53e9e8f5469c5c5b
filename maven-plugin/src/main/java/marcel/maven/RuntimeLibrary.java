package marcel.maven;

import java.util.List;
import java.util.Optional;
import marcel.maven.worker.Dependency;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.plugin.MojoFailureException;

/**
 * The compiler brings its own standard library, so a project that lacks it, or has an older one,
 * would compile and then fail when it runs.
 */
final class RuntimeLibrary {
  private RuntimeLibrary() {}

  static void require(List<Dependency> dependencies, String compilerVersion)
      throws MojoFailureException {
    Dependency needed = new Dependency("marcel", "marcel.stdlib", compilerVersion);
    Optional<String> found =
        dependencies.stream().filter(needed::isSameLibrary).map(Dependency::version).findFirst();
    if (found.isEmpty()) {
      throw new MojoFailureException(
          "Compiled Marcel code needs its standard library. Add this to the pom's dependencies: "
              + needed.toXml());
    }
    if (new ComparableVersion(found.get()).compareTo(new ComparableVersion(compilerVersion)) < 0) {
      throw new MojoFailureException(
          "marcel.stdlib %s is older than the compiler. Put this in the pom's dependencies: %s"
              .formatted(found.get(), needed.toXml()));
    }
  }
}
