package marcel.compiler.jvm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import marcel.semantic.ClassPath;

/** Reads the class files of Marcel's own modules, on the module path or the class path. */
final class OwnClassFiles {
  private OwnClassFiles() {}

  static Optional<byte[]> find(Module module, String binaryName) {
    try (InputStream in = module.getResourceAsStream(binaryName.replace('.', '/') + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** {@return the top-level classes in the jar or folder of this one} */
  static List<String> listBeside(Class<?> member) {
    CodeSource home = member.getProtectionDomain().getCodeSource();
    if (home == null || !home.getLocation().getProtocol().equals("file")) {
      return List.of();
    }
    try (ClassPath files = ClassPath.open(List.of(Path.of(home.getLocation().toURI())))) {
      return files.list();
    } catch (URISyntaxException oddLocation) {
      return List.of();
    }
  }
}
