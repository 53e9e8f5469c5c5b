package marcel.distribution;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Copies licences out of a library's jar. That of a jar without one is among the fixed files. */
final class Licences {
  private static final Pattern LICENCE =
      Pattern.compile("(META-INF/)?[^/]*(LICEN[CS]E|NOTICE)[^/]*", Pattern.CASE_INSENSITIVE);

  private Licences() {}

  /** The files, by their place in the distribution. */
  static Map<Path, byte[]> in(Path jar) throws IOException {
    Map<Path, byte[]> files = new HashMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LICENCE.matcher(entry.getName()).matches()) {
          try (InputStream in = zip.getInputStream(entry)) {
            String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
            files.put(folderOf(jar).resolve(name), in.readAllBytes());
          }
        }
      }
    }
    return files;
  }

  static Path folderOf(Path jar) {
    String library = jar.getFileName().toString().replaceFirst("(-\\d.*)?\\.jar$", "");
    return Path.of("licenses", library.startsWith("jline-") ? "jline" : library);
  }
}
