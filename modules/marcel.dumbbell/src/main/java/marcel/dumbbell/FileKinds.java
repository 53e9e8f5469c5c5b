package marcel.dumbbell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.aether.artifact.ArtifactTypeRegistry;
import org.eclipse.aether.artifact.DefaultArtifactType;
import org.eclipse.aether.util.artifact.DefaultArtifactTypeRegistry;

/** Which dependencies are jars, and whether a file is what its name says. */
final class FileKinds {
  /** Maven 3 learns of these from a project's build plugins, and a script has none. */
  private static final List<String> OTHER_TYPES_OF_JARS =
      List.of(
          "bundle",
          "classpath-jar",
          "eclipse-plugin",
          "eclipse-test-plugin",
          "ejb3",
          "hk2-jar",
          "jenkins-module",
          "maven-archetype",
          "modular-jar",
          "orbit",
          "scala-jar",
          "takari-jar",
          "takari-maven-component",
          "takari-maven-plugin");

  private FileKinds() {}

  /** {@return Maven's own types of dependency, with the others whose file is a jar} */
  static ArtifactTypeRegistry addTo(DefaultArtifactTypeRegistry types) {
    for (String name : OTHER_TYPES_OF_JARS) {
      types.add(new DefaultArtifactType(name, "jar", "", "java"));
    }
    return types;
  }

  static boolean isJar(Path file) {
    try (ZipFile _ = new ZipFile(file.toFile())) {
      return true;
    } catch (IOException _) {
      return false;
    }
  }

  /** A POM with mistakes is still one. A web page is not. */
  static boolean isPom(Path file) {
    try {
      // Without its zeros, UTF-16 spells the tag as every other encoding does.
      return Files.readString(file, ISO_8859_1).replace("\0", "").contains("<project");
    } catch (IOException _) {
      return false;
    }
  }
}
