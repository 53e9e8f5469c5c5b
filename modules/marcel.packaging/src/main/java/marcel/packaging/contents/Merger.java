package marcel.packaging.contents;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Makes one archive that answers as a class path of many does: the first to have a file wins. */
public final class Merger {
  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Map<String, String> origins = new HashMap<>();
  private final List<String> warnings = new ArrayList<>();

  public void add(Archive archive) {
    archive.files().forEach((path, bytes) -> add(path, bytes, archive));
    for (String path : archive.files().keySet()) {
      origins.putIfAbsent(Archive.unversioned(path), archive.name());
    }
  }

  private void add(String path, byte[] bytes, Archive archive) {
    // An earlier library's class also hides the versions that a later one has for newer JDKs.
    String winner = origins.get(Archive.unversioned(path));
    if (winner == null) {
      files.put(path, bytes);
    } else if (!Archive.isClass(path) && !Arrays.equals(files.get(path), bytes)) {
      if (JoinedFiles.includes(path)) {
        files.merge(path, bytes, Merger::join);
      } else if (!isDocumentation(path)) {
        warnings.add(path + " of " + archive.name() + " is left out: " + winner + " has one too");
      }
    }
  }

  private static boolean isDocumentation(String path) {
    return path.equals("about.html") || path.startsWith("META-INF/maven/");
  }

  /** This encoding maps each byte to itself, whatever the files' own is. */
  private static byte[] join(byte[] first, byte[] second) {
    String text = new String(first, ISO_8859_1);
    String separator = text.endsWith("\n") ? "" : "\n";
    return (text + separator + new String(second, ISO_8859_1)).getBytes(ISO_8859_1);
  }

  public Archive merged() {
    return new Archive("the jar", files);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
