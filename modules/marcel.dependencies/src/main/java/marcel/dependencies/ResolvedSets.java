package marcel.dependencies;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** What each list of coordinates came to, so that the resolver need not be asked again. */
final class ResolvedSets {
  /** Maven too looks for newer versions and snapshots daily. */
  private static final long MILLISECONDS_IN_A_DAY = 24 * 60 * 60 * 1000L;

  /** A record whose jars are all still there. It is due when it may no longer be the newest. */
  record Recorded(Resolution resolution, boolean isDue) {}

  private final Path folder;

  ResolvedSets(Home home) {
    folder = home.store().resolve("resolved");
  }

  Path fileOf(List<Coordinate> coordinates) {
    return PropertiesFile.placeOf(folder, text(coordinates));
  }

  Optional<Recorded> find(List<Coordinate> coordinates) {
    PropertiesFile properties =
        PropertiesFile.read(fileOf(coordinates)).orElse(new PropertiesFile());
    if (!properties.get("coordinates").equals(text(coordinates))) {
      return Optional.empty();
    }
    try {
      List<Library> libraries = librariesListedIn(properties);
      for (int i = 0; i < libraries.size(); i++) {
        File jar = libraries.get(i).jar().toFile();
        if (!jar.isFile() || jar.length() != Long.parseLong(properties.get(i + ".size"))) {
          return Optional.empty();
        }
      }
      boolean isChanging = Boolean.parseBoolean(properties.get("changing"));
      long age = System.currentTimeMillis() - Long.parseLong(properties.get("time"));
      return Optional.of(
          new Recorded(
              new Resolution(libraries, isChanging),
              isChanging && (age < 0 || age > MILLISECONDS_IN_A_DAY)));
    } catch (PullFailure | IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  void keep(List<Coordinate> coordinates, Resolution resolution) throws IOException {
    PropertiesFile properties =
        new PropertiesFile()
            .put("coordinates", text(coordinates))
            .put("changing", resolution.isChanging())
            .put("time", System.currentTimeMillis())
            .put("count", resolution.libraries().size());
    for (int i = 0; i < resolution.libraries().size(); i++) {
      Library library = resolution.libraries().get(i);
      properties
          .put(i + ".coordinate", library.coordinate())
          .put(i + ".jar", library.jar())
          .put(i + ".size", Files.size(library.jar()));
    }
    properties.write(fileOf(coordinates));
  }

  /** {@return the libraries of every set} */
  List<Library> libraries() {
    List<Library> all = new ArrayList<>();
    for (File file : PropertiesFile.filesIn(folder)) {
      all.addAll(librariesIn(file));
    }
    return all;
  }

  /** Drops each set that holds such a library, so that it is resolved again when next needed. */
  void forget(Predicate<Coordinate> isAffected) throws IOException {
    for (File file : PropertiesFile.filesIn(folder)) {
      if (librariesIn(file).stream().map(Library::coordinate).anyMatch(isAffected)) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }

  private static List<Library> librariesIn(File file) {
    try {
      return librariesListedIn(PropertiesFile.read(file.toPath()).orElse(new PropertiesFile()));
    } catch (PullFailure | IllegalArgumentException _) {
      return List.of();
    }
  }

  private static List<Library> librariesListedIn(PropertiesFile properties) throws PullFailure {
    List<Library> libraries = new ArrayList<>();
    for (int i = 0, count = Integer.parseInt(properties.get("count")); i < count; i++) {
      libraries.add(
          new Library(
              Coordinate.parse(properties.get(i + ".coordinate")),
              Path.of(properties.get(i + ".jar"))));
    }
    return libraries;
  }

  private static String text(List<Coordinate> coordinates) {
    StringJoiner text = new StringJoiner(" ");
    for (Coordinate coordinate : coordinates) {
      text.add(coordinate.toString());
    }
    return text.toString();
  }
}
