package marcel.io.file;

import java.nio.file.FileSystem;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.List;

/**
 * A pattern for relative paths, as {@link FileSystem#getPathMatcher} reads it. But as in a shell, a
 * {@code **} between slashes may stand for no folder at all.
 */
final class Glob {
  private final PathMatcher whole;

  /** The patterns of the first folders, up to one that may span several names. */
  private final List<PathMatcher> folders = new ArrayList<>();

  private final boolean goesDeeper;

  Glob(FileSystem system, String pattern) {
    List<String> parts = split(pattern);
    parts.removeIf("."::equals);
    if (parts.isEmpty() || parts.contains("") || parts.contains("..")) {
      throw new IllegalArgumentException(
          "The pattern '" + pattern + "' must name files inside the folder, as 'src/*.mcl' does");
    }
    StringBuilder translated = new StringBuilder();
    boolean spans = false;
    for (int index = 0; index < parts.size(); index++) {
      String part = parts.get(index);
      spans |= part.contains("**") || part.contains("/");
      if (index == parts.size() - 1) {
        translated.append(part);
      } else {
        translated.append(part.equals("**") ? "{**/,}" : part + "/");
        if (!spans) {
          folders.add(system.getPathMatcher("glob:" + part));
        }
      }
    }
    whole = system.getPathMatcher("glob:" + translated);
    goesDeeper = spans;
  }

  /** Cuts at each slash that is outside braces. */
  private static List<String> split(String pattern) {
    List<String> parts = new ArrayList<>();
    boolean inBraces = false;
    int start = 0;
    for (int index = 0; index < pattern.length(); index++) {
      char next = pattern.charAt(index);
      if (next == '\\') {
        index++;
      } else if (next == '{' || next == '}') {
        inBraces = next == '{';
      } else if (next == '/' && !inBraces) {
        parts.add(pattern.substring(start, index));
        start = index + 1;
      }
    }
    parts.add(pattern.substring(start));
    return parts;
  }

  boolean matches(Path path) {
    return whole.matches(path);
  }

  /** Returns whether a folder is worth entering, given that its parent was. */
  boolean mayMatchInside(Path folder) {
    int depth = folder.getNameCount() - 1;
    return depth < folders.size() ? folders.get(depth).matches(folder.getName(depth)) : goesDeeper;
  }
}
