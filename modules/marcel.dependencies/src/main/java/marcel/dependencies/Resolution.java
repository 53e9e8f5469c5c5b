package marcel.dependencies;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What some coordinates come to, with all that they need at run time.
 *
 * @param libraries in the order of the class path
 * @param isChanging whether a range or a snapshot took part, so that another day may give others
 */
public record Resolution(List<Library> libraries, boolean isChanging) {
  /** That of no coordinates. */
  public static final Resolution EMPTY = new Resolution(List.of(), false);

  /** Copies the libraries. */
  public Resolution {
    libraries = List.copyOf(libraries);
  }

  /** {@return the class path} */
  public List<Path> jars() {
    List<Path> jars = new ArrayList<>();
    for (Library library : libraries) {
      jars.add(library.jar());
    }
    return jars;
  }
}
