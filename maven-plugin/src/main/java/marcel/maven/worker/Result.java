package marcel.maven.worker;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What came of a {@link Job}.
 *
 * @param findings the errors and warnings
 * @param classes the class files by binary name, or none if there is an error
 */
public record Result(List<Finding> findings, Map<String, byte[]> classes) implements Serializable {
  /** An error or a warning, as Maven prints it. */
  public record Finding(boolean isError, List<String> lines) implements Serializable {}

  /** {@return the number of findings that are errors} */
  public long errors() {
    return findings.stream().filter(Finding::isError).count();
  }
}
