package marcel.dependencies;

import java.util.Optional;

/**
 * The name of a jar in Maven's repositories. Its parts become folders and addresses, so none can
 * hold a separator or be {@code ..}.
 *
 * @param group such as {@code com.google.code.gson}
 * @param artifact such as {@code gson}
 * @param version one version, or a range such as {@code [2.8,3)}
 * @param classifier empty for an artifact's main jar
 */
public record Coordinate(String group, String artifact, String version, String classifier) {
  private static final String IN_NAMES = "-_.";
  private static final String IN_VERSIONS = "-_.+~";
  private static final String IN_RANGES = IN_VERSIONS + "[](),*";

  /** Rejects parts that {@link #parse} would. */
  public Coordinate {
    Optional<String> fault = faultIn(group, artifact, version, classifier);
    if (fault.isPresent()) {
      throw new IllegalArgumentException(fault.get());
    }
  }

  /** Reads {@code group:artifact:version} or {@code group:artifact:version:classifier}. */
  public static Coordinate parse(String text) throws PullFailure {
    String[] parts = text.strip().split(":", -1);
    String fault = "write it as 'group:artifact:version'";
    if (parts.length == 3 || (parts.length == 4 && !parts[3].isEmpty())) {
      String version = isRange(parts[2]) ? parts[2].replace(" ", "") : parts[2];
      String classifier = parts.length == 4 ? parts[3] : "";
      fault = faultIn(parts[0], parts[1], version, classifier).orElse("");
      if (fault.isEmpty()) {
        return new Coordinate(parts[0], parts[1], version, classifier);
      }
    }
    throw new PullFailure("'" + printable(text) + "' is not a coordinate: " + fault);
  }

  /** {@return whether the version leaves the choice to the repositories} */
  public boolean isOpen() {
    return isRange(version) || version.equals("LATEST") || version.equals("RELEASE");
  }

  /** {@return whether the other names this jar, in whichever version} */
  public boolean isSameLibrary(Coordinate other) {
    return group.equals(other.group)
        && artifact.equals(other.artifact)
        && classifier.equals(other.classifier);
  }

  @Override
  public String toString() {
    return group + ":" + artifact + ":" + version + (classifier.isEmpty() ? "" : ":" + classifier);
  }

  private static Optional<String> faultIn(
      String group, String artifact, String version, String classifier) {
    if (!isName(group, IN_NAMES)) {
      return fault("group", group);
    }
    if (!isName(artifact, IN_NAMES)) {
      return fault("artifact", artifact);
    }
    if (!isName(version, isRange(version) ? IN_RANGES : IN_VERSIONS)) {
      return fault("version", version);
    }
    return classifier.isEmpty() || isName(classifier, IN_VERSIONS)
        ? Optional.empty()
        : fault("classifier", classifier);
  }

  private static Optional<String> fault(String part, String text) {
    return Optional.of(
        "its " + part + (text.isEmpty() ? " is empty" : " cannot be '" + printable(text) + "'"));
  }

  private static boolean isRange(String version) {
    return version.startsWith("[") || version.startsWith("(");
  }

  private static boolean isName(String text, String signs) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c < 128 && Character.isLetterOrDigit(c)) && signs.indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty() && !text.startsWith(".") && !text.endsWith(".") && !text.contains("..");
  }

  private static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return shown.toString();
  }
}
