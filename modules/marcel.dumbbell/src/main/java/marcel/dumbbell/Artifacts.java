package marcel.dumbbell;

import java.util.Optional;
import marcel.dependencies.Coordinate;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;

/** Converts between coordinates and Maven's artifacts. */
final class Artifacts {
  private Artifacts() {}

  static Artifact jarOf(Coordinate coordinate) {
    return new DefaultArtifact(
        coordinate.group(),
        coordinate.artifact(),
        coordinate.classifier(),
        "jar",
        coordinate.version());
  }

  /** A POM may name anything as its dependency, so not every artifact has a coordinate. */
  static Optional<Coordinate> coordinateOf(Artifact artifact) {
    try {
      return Optional.of(
          new Coordinate(
              artifact.getGroupId(),
              artifact.getArtifactId(),
              artifact.getBaseVersion(),
              artifact.getClassifier()));
    } catch (IllegalArgumentException _) {
      return Optional.empty();
    }
  }

  static String nameOf(Artifact artifact) {
    return String.join(
            ":", artifact.getGroupId(), artifact.getArtifactId(), artifact.getBaseVersion())
        + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier());
  }
}
