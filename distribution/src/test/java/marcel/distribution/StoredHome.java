package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Moves a user's {@code MARCEL_HOME} and downloads into the project, and out to another user.
 * Dumbbell's records hold paths and file times. Those are stored as {@code ${…}}, and filled in as
 * the release would have written them. Packing checks that it would.
 */
final class StoredHome {
  static final String HOME = "${HOME}";
  private static final String IDENTITY = "${IDENTITY}";
  private static final String NOW = "${NOW}";

  private static final Map<String, String> FOLDERS =
      Map.of(".marcel", "marcel", ".m2/repository", "repository");
  private static final Pattern DOWNLOADED_FILE = Pattern.compile("(?m)^file=(.*)$");

  private StoredHome() {}

  static void pack(Path home, Path stored) throws IOException {
    for (Map.Entry<String, String> folder : FOLDERS.entrySet()) {
      Path from = home.resolve(folder.getKey());
      for (Path file : filesUnder(from)) {
        Path copy = stored.resolve(folder.getValue()).resolve(from.relativize(file));
        if (isRecord(file)) {
          packRecord(file, home, copy);
        } else if (folder.getKey().equals(".marcel") || file.toString().matches(".*\\.(jar|pom)")) {
          Checkout.copy(file, copy);
        }
      }
    }
  }

  static void unpack(Path stored, Path home) throws IOException {
    for (Map.Entry<String, String> folder : FOLDERS.entrySet()) {
      Checkout.copy(stored.resolve(folder.getValue()), home.resolve(folder.getKey()));
    }
    for (Path file : filesUnder(home.resolve(".marcel"))) {
      if (isRecord(file)) {
        unpackRecord(file, home);
      }
    }
  }

  static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static boolean isRecord(Path file) {
    return file.toString().matches(".*/dumbbell/v1/(resolved|downloaded)/[^/]*");
  }

  private static void packRecord(Path file, Path home, Path copy) throws IOException {
    String text = Files.readString(file).replaceAll("(?m)^time=\\d+$", "time=\\" + NOW);
    Matcher download = DOWNLOADED_FILE.matcher(text);
    Path target = copy;
    if (download.find()) {
      Path subject = Path.of(download.group(1));
      if (!file.endsWith(recordName(subject)) || !text.contains(identityOf(subject))) {
        throw new IllegalStateException(file + " could not be restored as it is");
      }
      text = text.replace(identityOf(subject), IDENTITY);
      target = copy.resolveSibling(subject.getFileName() + ".properties");
    }
    Files.createDirectories(target.getParent());
    Files.writeString(target, text.replace(home.toString(), HOME));
  }

  private static void unpackRecord(Path file, Path home) throws IOException {
    String text =
        Files.readString(file)
            .replace(HOME, home.toString())
            .replace(NOW, String.valueOf(System.currentTimeMillis()));
    Files.delete(file);
    Matcher download = DOWNLOADED_FILE.matcher(text);
    if (download.find()) {
      Path subject = Path.of(download.group(1));
      Files.writeString(
          file.resolveSibling(recordName(subject)), text.replace(IDENTITY, identityOf(subject)));
    } else {
      Files.writeString(file, text);
    }
  }

  private static String recordName(Path downloaded) {
    String path = downloaded.toString();
    CRC32 checksum = new CRC32();
    checksum.update(path.getBytes(UTF_8));
    return Long.toHexString(checksum.getValue() << 32 | Integer.toUnsignedLong(path.hashCode()))
        + ".properties";
  }

  /** As it stands in a properties file. */
  private static String identityOf(Path downloaded) throws IOException {
    String identity =
        Files.size(downloaded)
            + " "
            + Files.getLastModifiedTime(downloaded)
            + " "
            + Files.getAttribute(downloaded, "unix:ctime");
    return identity.replace(":", "\\:");
  }
}
