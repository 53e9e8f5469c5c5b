package marcel.distribution;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;

/**
 * Cuts a library's manifest down to what the JVM uses, since it parses the whole at every start.
 * OSGi's lists and a signature's digests are nearly all of it.
 */
final class Manifests {
  private static final Pattern USED =
      Pattern.compile(
          "Manifest-Version|(Implementation|Specification)-(Title|Version|Vendor)|Sealed"
              + "|Automatic-Module-Name|Multi-Release|Class-Path|Main-Class",
          Pattern.CASE_INSENSITIVE);

  private Manifests() {}

  /** A {@link JarRewriter.Change}. */
  static Map<String, byte[]> trim(Map<String, byte[]> files, ClassLoader unused) {
    Map<String, byte[]> changed = new LinkedHashMap<>(files);
    changed.computeIfPresent(JarFile.MANIFEST_NAME, (_, bytes) -> trimmed(bytes));
    return changed;
  }

  static byte[] trimmed(byte[] original) {
    try {
      Manifest manifest = new Manifest(new ByteArrayInputStream(original));
      var main = manifest.getMainAttributes();
      main.keySet().removeIf(name -> !USED.matcher(name.toString()).matches());
      for (var section : manifest.getEntries().values()) {
        // A package has the main section's values unless its own says otherwise.
        section
            .entrySet()
            .removeIf(
                entry ->
                    !USED.matcher(entry.getKey().toString()).matches()
                        || entry.getValue().equals(main.get(entry.getKey())));
      }
      manifest.getEntries().values().removeIf(Map::isEmpty);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      manifest.write(bytes);
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
