package marcel.semantic.jars;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** What a jar's manifest adds to the class path. */
public final class Manifests {
  private Manifests() {}

  /** {@return the jars and folders that follow the jar in this file} */
  public static List<Path> classPathOf(JarFile jar, Path file) throws IOException {
    Manifest manifest = jar.getManifest();
    String list =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    List<Path> paths = new ArrayList<>();
    for (var words = new StringTokenizer(list == null ? "" : list); words.hasMoreTokens(); ) {
      try {
        URI location = file.toUri().resolve(new URI(words.nextToken()));
        if ("file".equals(location.getScheme())) {
          paths.add(Path.of(location));
        }
      } catch (URISyntaxException | IllegalArgumentException e) {
        // The JVM too passes over what is not the address of a file.
      }
    }
    return paths;
  }
}
