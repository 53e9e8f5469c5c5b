package marcel.maven.worker;

import java.io.Serializable;

/** A library's coordinate. */
public record Dependency(String group, String artifact, String version) implements Serializable {
  /** {@return whether the two differ in their version at most} */
  public boolean isSameLibrary(Dependency other) {
    return group.equals(other.group) && artifact.equals(other.artifact);
  }

  /** {@return the element that declares it in a pom, on one line} */
  public String toXml() {
    return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
        .formatted(group, artifact, version);
  }
}
