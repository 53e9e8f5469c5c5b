package marcel.fuzz.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import marcel.fuzz.twin.Javac;

/** One build of Marcel: its compiler, and the library that its programs run on. */
record Version(Compiling compiler, List<Path> library) {
  /** Loads the jars of a distribution's {@code lib} apart from those of any other. */
  static Version in(Path lib) throws IOException, ReflectiveOperationException {
    List<Path> jars;
    try (Stream<Path> files = Files.list(lib.toAbsolutePath())) {
      jars = files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
    return new Version(compilerIn(jars), jars.stream().filter(Version::isLibrary).toList());
  }

  static Compiling compilerIn(List<Path> classPath)
      throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    urls.add(Javac.ownClassPath().toUri().toURL());
    ClassLoader shared =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            return Stream.of(Compiling.class, Product.class)
                .filter(type -> type.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new ClassNotFoundException(name));
          }
        };
    return new URLClassLoader(urls.toArray(URL[]::new), shared)
        .loadClass(StandardCompiler.class.getName())
        .asSubclass(Compiling.class)
        .getConstructor()
        .newInstance();
  }

  /** Whether the libraries have the same bytes, as they do when built from the same sources. */
  boolean hasLibraryOf(Version other) {
    if (library.size() != other.library.size()) {
      return false;
    }
    try {
      for (int i = 0; i < library.size(); i++) {
        if (Files.mismatch(library.get(i), other.library.get(i)) >= 0) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isLibrary(Path jar) {
    return jar.getFileName().toString().matches("(marcel\\.stdlib|eclipse-collections)-.*");
  }
}
