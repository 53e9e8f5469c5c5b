package marcel.dependencies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Jackson's jars work only with their own version, so one that is pulled decides for the rest. */
final class JacksonVersions {
  private static final String CORE_GROUP = "com.fasterxml.jackson.core";
  private static final String FORMAT_GROUP = "com.fasterxml.jackson.dataformat";

  private JacksonVersions() {}

  /** {@return what to pull in place of those bundled jars that would not fit} */
  static List<Coordinate> replacing(List<Path> bundled, Resolution pulled) {
    List<Coordinate> parts = new ArrayList<>();
    Optional<String> version =
        versionOf("jackson-core", pulled).or(() -> versionOf("jackson-annotations", pulled));
    if (version.isEmpty()) {
      return parts;
    }
    String[] numbers = version.get().split("\\.", -1);
    if (numbers.length < 2) {
      return parts;
    }
    // From 2.20 on, the annotations' version has no third number.
    String whole = numbers.length == 2 ? version.get() + ".0" : version.get();
    for (Path jar : bundled) {
      String artifact = BundledLibrary.artifactOf(jar);
      boolean isFormat = artifact.startsWith("jackson-dataformat-");
      if ((isFormat || artifact.equals("jackson-databind"))
          && !jar.toString().contains(artifact + "-" + numbers[0] + "." + numbers[1] + ".")) {
        parts.add(new Coordinate(isFormat ? FORMAT_GROUP : CORE_GROUP, artifact, whole, ""));
      }
    }
    return parts;
  }

  private static Optional<String> versionOf(String artifact, Resolution pulled) {
    for (Library library : pulled.libraries()) {
      Coordinate coordinate = library.coordinate();
      if (coordinate.group().equals(CORE_GROUP) && coordinate.artifact().equals(artifact)) {
        return Optional.of(coordinate.version());
      }
    }
    return Optional.empty();
  }
}
