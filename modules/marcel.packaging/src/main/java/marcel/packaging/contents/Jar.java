package marcel.packaging.contents;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs files into a jar whose bytes depend on nothing else: not the clock, nor the time zone. */
public final class Jar {
  /** Not the first of January, for which the JDK would add a field that depends on the zone. */
  private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(1980, 2, 1, 0, 0);

  private Jar() {}

  public static byte[] of(Archive contents, Optional<String> mainClass) {
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    mainClass.ifPresent(name -> attributes.put(Attributes.Name.MAIN_CLASS, name));
    if (contents.isMultiRelease()) {
      attributes.put(Attributes.Name.MULTI_RELEASE, "true");
    }

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
      manifest.write(zip);
      for (var file : withFolders(contents.files()).entrySet()) {
        zip.putNextEntry(entry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Libraries that scan a package or a folder of resources first ask for the folder itself. */
  private static SortedMap<String, byte[]> withFolders(SortedMap<String, byte[]> files) {
    SortedMap<String, byte[]> entries = new TreeMap<>(files);
    for (String path : files.keySet()) {
      for (int end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
        entries.putIfAbsent(path.substring(0, end + 1), new byte[0]);
      }
    }
    return entries;
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(ENTRY_TIME);
    return entry;
  }
}
