package marcel.semantic.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Optional;
import marcel.semantic.ClassLookup;

/** The class files that a class loader has as resources. */
public record LoaderLookup(ClassLoader loader) implements ClassLookup {
  private static final String MODULE_INFO = "module-info.class";

  @Override
  public Optional<byte[]> find(String binaryName) {
    try (InputStream in = loader.getResourceAsStream(binaryName.replace('.', '/') + ".class")) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A loader has many files of that name, so this one is told by the address of the class. */
  @Override
  public Optional<byte[]> moduleOf(String binaryName) {
    String file = binaryName.replace('.', '/') + ".class";
    URL type = loader.getResource(file);
    try {
      for (URL module : Collections.list(loader.getResources(MODULE_INFO))) {
        if (type != null && root(module, MODULE_INFO).equals(root(type, file))) {
          URLConnection connection = module.openConnection();
          // A cached connection would keep the jar open after its loader is closed.
          connection.setUseCaches(false);
          try (InputStream in = connection.getInputStream()) {
            return Optional.of(in.readAllBytes());
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * {@return the address without the file's steps} Those are counted, since they may be escaped.
   */
  private static String root(URL address, String file) {
    String text = address.toString();
    for (int steps = file.split("/", -1).length; steps > 0; steps--) {
      text = text.substring(0, Math.max(0, text.lastIndexOf('/')));
    }
    return text.replaceFirst("/META-INF/versions/\\d+$", "");
  }
}
