package marcel.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * One note of the store: a properties file in UTF-8 that names its format. Users keep these from
 * release to release, so a key may be added but never changes its meaning.
 */
final class PropertiesFile {
  private static final String FORMAT = "1";
  private static final String EXTENSION = ".properties";

  private final Properties values = new Properties();

  /** {@return where the file about this subject lies} Two subjects may share the place. */
  static Path placeOf(Path folder, String subject) {
    CRC32 checksum = new CRC32();
    checksum.update(subject.getBytes(UTF_8));
    long name = checksum.getValue() << 32 | Integer.toUnsignedLong(subject.hashCode());
    return folder.resolve(Long.toHexString(name) + EXTENSION);
  }

  /** {@return the file's values, unless it is missing, damaged, a draft or of another format} */
  static Optional<PropertiesFile> read(Path file) {
    PropertiesFile properties = new PropertiesFile();
    try (Reader text = new InputStreamReader(new FileInputStream(file.toFile()), UTF_8)) {
      properties.values.load(text);
    } catch (IOException | IllegalArgumentException _) {
      return Optional.empty();
    }
    return file.toString().endsWith(EXTENSION) && properties.get("format").equals(FORMAT)
        ? Optional.of(properties)
        : Optional.empty();
  }

  static List<File> filesIn(Path folder) {
    File[] files = folder.toFile().listFiles();
    return files == null ? List.of() : List.of(files);
  }

  /** Puts a file in place whole or not at all, even while another process does the same. */
  static void replace(Path file, InputStream contents) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Path draft = file.resolveSibling(UUID.randomUUID() + ".draft");
    try {
      Files.copy(contents, draft);
      Files.move(draft, file, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** {@return the value, which is empty if there is none} */
  String get(String key) {
    return values.getProperty(key, "");
  }

  PropertiesFile put(String key, Object value) {
    values.setProperty(key, value.toString());
    return this;
  }

  void write(Path file) throws IOException {
    StringWriter text = new StringWriter();
    put("format", FORMAT).values.store(text, null);
    replace(file, new ByteArrayInputStream(text.toString().getBytes(UTF_8)));
  }
}
