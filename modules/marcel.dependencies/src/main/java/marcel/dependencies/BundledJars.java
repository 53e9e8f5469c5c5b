package marcel.dependencies;

import java.nio.file.Path;
import java.util.List;

/** Tells the jars of the optional libraries, which change only with the build, from a user's. */
public final class BundledJars {
  private BundledJars() {}

  public static boolean isOne(Path entry) {
    Path folder = entry.getParent();
    return folder != null && BundledLibrary.installation().equals(folder.getParent());
  }

  /** {@return whether the class path has nothing else} */
  public static boolean areAll(List<Path> classPath) {
    for (Path entry : classPath) {
      if (!isOne(entry)) {
        return false;
      }
    }
    return true;
  }
}
