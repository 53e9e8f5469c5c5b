package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A Maven repository in a test's own folder. Every artifact is of the group {@code org.test}. */
public record FolderRepository(Path folder) {
  public String url() {
    return folder.toUri().toString();
  }

  /** Adds {@code name:version} with a jar that only says which it is. */
  public void publish(String name, String version, String... dependencies) throws IOException {
    publish(name, version, jar(Map.of("id", (name + version).getBytes(UTF_8))), dependencies);
  }

  public void publish(String name, String version, byte[] jar, String... dependencies)
      throws IOException {
    write(fileOf(name, version, ".jar"), jar);
    write(fileOf(name, version, ".pom"), pom(name, version, "", dependencies));
  }

  public void listVersions(String name, String... versions) throws IOException {
    write(
        folder.resolve("org/test", name, "maven-metadata.xml"),
        "<metadata><versioning><versions><version>"
            + String.join("</version><version>", versions)
            + "</version></versions></versioning></metadata>");
  }

  /** Adds build {@code number} of {@code name:1-SNAPSHOT}. */
  public void publishSnapshot(String name, int number) throws IOException {
    Path place = folder.resolve("org/test", name, "1-SNAPSHOT");
    String stem = name + "-1-20200101.00000" + number + "-" + number;
    write(place.resolve(stem + ".jar"), jar(Map.of("id", new byte[number])));
    write(place.resolve(stem + ".pom"), pom(name, "1-SNAPSHOT", ""));
    write(
        place.resolve("maven-metadata.xml"),
        """
        <metadata><versioning><lastUpdated>2020010100000%1$d</lastUpdated><snapshot>
        <timestamp>20200101.00000%1$d</timestamp><buildNumber>%1$d</buildNumber>
        </snapshot></versioning></metadata>
        """
            .formatted(number));
  }

  public Path fileOf(String name, String version, String ending) {
    return folder.resolve("org/test", name, version, name + "-" + version + ending);
  }

  public void write(Path file, String text) throws IOException {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes a file and its checksum. */
  public void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
    try {
      Files.writeString(
          Path.of(file + ".sha1"),
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-1").digest(bytes)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String on(String name, String version, String... more) {
    return "<dependency><groupId>org.test</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>"
        .formatted(name, version, String.join("", more));
  }

  public static String pom(String name, String version, String more, String... dependencies) {
    return """
        <project><modelVersion>4.0.0</modelVersion>
        <groupId>org.test</groupId><artifactId>%s</artifactId><version>%s</version>%s
        <dependencies>%s</dependencies></project>
        """
        .formatted(name, version, more, String.join("", dependencies));
  }

  public static byte[] jar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
