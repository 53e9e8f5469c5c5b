package marcel.compiler.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/** A class is in the file of its name, in the folder of its package, as it is for {@code java}. */
public final class SiblingPaths {
  /** The end of a source file's name. */
  public static final String EXTENSION = ".mcl";

  private SiblingPaths() {}

  /**
   * {@return where a source in {@code ownPackage} would find a class} It is a File because that,
   * unlike a Path, takes any name that a program may mention.
   *
   * @param folder the source's folder as it was written, or null for none
   * @param absoluteFolder the same, from the root
   */
  public static File of(
      @Nullable File folder, Path absoluteFolder, String ownPackage, String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    boolean isBeside = binaryName.substring(0, Math.max(0, dot)).equals(ownPackage);
    String file =
        isBeside
            ? binaryName.substring(dot + 1)
            : wayToRoot(absoluteFolder, ownPackage) + binaryName.replace('.', '/');
    return new File(folder, file + EXTENSION);
  }

  /** {@return the folder in which a file really lies, if its path leads through a link} */
  public static Optional<Path> folderOfTarget(Path absoluteFile) {
    try {
      return Optional.ofNullable(absoluteFile.toRealPath().getParent())
          .filter(folder -> !folder.equals(absoluteFile.normalize().getParent()));
    } catch (IOException _) {
      // A pipe has no real path, and nor has a text that was never saved.
      return Optional.empty();
    }
  }

  /** {@return the package of a file, empty for none} */
  public static String packageOf(Cst.File file) {
    return file.packageName() == null ? "" : file.packageName().text();
  }

  /** The root lies above the package's folders; without those, it is the file's own folder. */
  public static String wayToRoot(Path absoluteFolder, String ownPackage) {
    if (ownPackage.isEmpty()) {
      return "";
    }
    String packageFolder = ownPackage.replace('.', File.separatorChar);
    return absoluteFolder.normalize().toString().endsWith(File.separator + packageFolder)
        ? "../".repeat(ownPackage.split("\\.", -1).length)
        : "";
  }
}
