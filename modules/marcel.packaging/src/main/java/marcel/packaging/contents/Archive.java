package marcel.packaging.contents;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The files of a jar or folder, without a manifest.
 *
 * @param name what messages call it
 * @param files the bytes of each file, by its path with {@code /} between folders
 */
public record Archive(String name, SortedMap<String, byte[]> files) {
  /** Where a multi-release jar keeps the files for later JDKs, a folder for each. */
  static final String VERSIONS = "META-INF/versions/";

  public Archive {
    files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
  }

  /**
   * Tells whether this stands for the system, as {@code android.jar} does, and is never shipped.
   */
  public boolean isPlatform() {
    return files.containsKey("java/lang/Object.class");
  }

  boolean isMultiRelease() {
    return !files.subMap(VERSIONS, VERSIONS + Character.MAX_VALUE).isEmpty();
  }

  public Archive filter(Predicate<String> path) {
    SortedMap<String, byte[]> chosen = new TreeMap<>(files);
    chosen.keySet().removeIf(path.negate());
    return new Archive(name, chosen);
  }

  public Archive classes() {
    return filter(Archive::isClass);
  }

  public Archive resources() {
    return filter(path -> !isClass(path));
  }

  static boolean isClass(String path) {
    return path.endsWith(".class");
  }

  /** The path by which a program asks for this file. */
  static String unversioned(String path) {
    return path.startsWith(VERSIONS)
        ? path.substring(path.indexOf('/', VERSIONS.length()) + 1)
        : path;
  }
}
