package marcel.semantic.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import marcel.semantic.ClassLookup;

/** The class files that a class loader has as resources. */
public record LoaderLookup(ClassLoader loader) implements ClassLookup {
  @Override
  public Optional<byte[]> find(String binaryName) {
    try (InputStream in = loader.getResourceAsStream(binaryName.replace('.', '/') + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
