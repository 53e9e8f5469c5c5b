package marcel.packaging.contents;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import marcel.lang.Script;
import marcel.packaging.failure.PackagingException;

/** What compiled programs run on: the standard library, and Eclipse Collections beneath it. */
public final class RuntimeLibrary {
  private final Path standardLibrary;
  private final List<Path> collections;

  private RuntimeLibrary(Path standardLibrary, List<Path> collections) {
    this.standardLibrary = standardLibrary;
    this.collections = collections;
  }

  /** Finds the copies that the compiler itself was started with. */
  public static RuntimeLibrary locate() throws PackagingException {
    return new RuntimeLibrary(
        origin(Script.class.getName()),
        List.of(
            origin("org.eclipse.collections.api.IntIterable"),
            origin("org.eclipse.collections.impl.set.mutable.primitive.IntHashSet")));
  }

  private static Path origin(String className) throws PackagingException {
    try {
      Class<?> type = Class.forName(className, false, Script.class.getClassLoader());
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (ClassNotFoundException | URISyntaxException e) {
      throw new PackagingException("cannot find the jar that holds " + className, e);
    }
  }

  /** A program always runs on the standard library that it was compiled against. */
  public static Archive removeStandardLibrary(Archive library) {
    return library.filter(
        path ->
            !Archive.isClass(path)
                || !isStandard(path)
                || Script.class.getResource("/" + path) == null);
  }

  private static boolean isStandard(String path) {
    return path.startsWith("marcel/lang/")
        || path.startsWith("marcel/util/")
        || path.startsWith("marcel/io/");
  }

  /** The folder of the distribution's jars. */
  public Path folder() {
    return standardLibrary.resolveSibling("");
  }

  public List<Path> paths() {
    return List.of(standardLibrary, collections.getFirst(), collections.getLast());
  }

  public Archive standardLibrary() throws PackagingException {
    return read("the standard library", List.of(standardLibrary));
  }

  public Archive collections() throws PackagingException {
    return read("Eclipse Collections", collections);
  }

  public Archive whole() throws PackagingException {
    return read("the standard library", paths());
  }

  private static Archive read(String name, List<Path> paths) throws PackagingException {
    Merger merger = new Merger();
    Libraries.read(paths).forEach(merger::add);
    return new Archive(name, merger.merged().files());
  }
}
