package marcel.dependencies;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The jars given to {@code dumbbell install}, as {@code GROUP/ARTIFACT/VERSION/NAME.jar}. They stay
 * out of Maven's local repository, where they would overwrite what other builds use.
 */
final class InstalledJars {
  private final Path folder;

  InstalledJars(Home home) {
    folder = home.store().resolve("installed");
  }

  Optional<Path> find(Coordinate coordinate, String extension) {
    Path file = fileOf(coordinate, extension);
    return Files.isRegularFile(file) ? Optional.of(file) : Optional.empty();
  }

  /** A jar with a classifier shares the POM of the main jar, so it brings one only if given one. */
  void add(Coordinate coordinate, Path jar, Optional<Path> pom) throws IOException {
    if (pom.isPresent() || coordinate.classifier().isEmpty()) {
      byte[] text = pom.isPresent() ? Files.readAllBytes(pom.get()) : barePom(coordinate);
      PropertiesFile.replace(fileOf(coordinate, "pom"), new ByteArrayInputStream(text));
    }
    try (InputStream contents = Files.newInputStream(jar)) {
      PropertiesFile.replace(fileOf(coordinate, "jar"), contents);
    }
  }

  void remove(Coordinate coordinate) throws IOException {
    Files.deleteIfExists(fileOf(coordinate, "jar"));
    Path pom = fileOf(coordinate, "pom");
    if (PropertiesFile.filesIn(pom.resolveSibling("")).equals(List.of(pom.toFile()))) {
      Files.delete(pom);
    }
  }

  List<Library> all() {
    List<Library> all = new ArrayList<>();
    for (File group : PropertiesFile.filesIn(folder)) {
      for (File artifact : PropertiesFile.filesIn(group.toPath())) {
        for (File version : PropertiesFile.filesIn(artifact.toPath())) {
          for (File file : PropertiesFile.filesIn(version.toPath())) {
            libraryAt(group.getName(), artifact.getName(), version.getName(), file)
                .ifPresent(all::add);
          }
        }
      }
    }
    return all;
  }

  private static Optional<Library> libraryAt(
      String group, String artifact, String version, File file) {
    String stem = artifact + "-" + version;
    String name = file.getName();
    if (!name.endsWith(".jar") || !(name.equals(stem + ".jar") || name.startsWith(stem + "-"))) {
      return Optional.empty();
    }
    String classifier = name.substring(stem.length(), name.length() - ".jar".length());
    try {
      return Optional.of(
          new Library(
              new Coordinate(
                  group, artifact, version, classifier.isEmpty() ? "" : classifier.substring(1)),
              file.toPath()));
    } catch (IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  private Path fileOf(Coordinate coordinate, String extension) {
    boolean isPlain = coordinate.classifier().isEmpty() || extension.equals("pom");
    String stem = coordinate.artifact() + "-" + coordinate.version();
    return folder.resolve(
        coordinate.group(),
        coordinate.artifact(),
        coordinate.version(),
        stem + (isPlain ? "" : "-" + coordinate.classifier()) + "." + extension);
  }

  private static byte[] barePom(Coordinate coordinate) {
    return """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>%s</groupId>
          <artifactId>%s</artifactId>
          <version>%s</version>
        </project>
        """
        .formatted(coordinate.group(), coordinate.artifact(), coordinate.version())
        .getBytes(UTF_8);
  }
}
