package marcel.semantic;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import marcel.semantic.classfile.ClassListing;
import marcel.semantic.jars.Manifests;

/** The classes in some jars and folders. It keeps the jars open until it is closed. */
public final class ClassPath implements ClassLookup, AutoCloseable {
  private final List<ClassLookup> entries = new ArrayList<>();
  private final List<JarFile> jars = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();

  private final Set<Path> opened = new HashSet<>();
  private final Runtime.Version version;

  private ClassPath(Runtime.Version version) {
    this.version = version;
  }

  /**
   * {@return a lookup over these jars and folders, in order} As in Java, an entry that does not
   * exist is skipped, a manifest's {@code Class-Path} is followed, and a multi-release jar gives
   * the classes for the running JDK.
   *
   * @throws UncheckedIOException if a file is not a readable jar; its message names the file
   */
  public static ClassPath open(List<Path> entries) {
    return open(entries, Runtime.version());
  }

  /**
   * {@return the same for another release of Java} A multi-release jar gives the classes that this
   * release would load; for 8, that is none from {@code META-INF/versions}.
   *
   * @throws UncheckedIOException if a file is not a readable jar; its message names the file
   */
  public static ClassPath open(List<Path> entries, int release) {
    return open(entries, Runtime.Version.parse(Integer.toString(release)));
  }

  private static ClassPath open(List<Path> entries, Runtime.Version version) {
    ClassPath path = new ClassPath(version);
    for (Path entry : entries) {
      try {
        path.add(entry);
      } catch (IOException e) {
        path.close();
        throw new UncheckedIOException(entry + " is not a readable jar: " + e.getMessage(), e);
      }
    }
    return path;
  }

  private void add(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      folders.add(entry);
      entries.add(name -> inFolder(entry, name));
    } else if (Files.exists(entry) && !opened.contains(entry.toAbsolutePath().normalize())) {
      JarFile jar = new JarFile(entry.toFile(), false, ZipFile.OPEN_READ, version);
      opened.add(entry.toAbsolutePath().normalize());
      jars.add(jar);
      entries.add(name -> inJar(jar, name));
      addLinked(jar, entry);
    }
  }

  private void addLinked(JarFile jar, Path file) throws IOException {
    for (Path linked : Manifests.classPathOf(jar, file)) {
      try {
        add(linked);
      } catch (IOException unreadable) {
        // The JVM passes over it too.
      }
    }
  }

  @Override
  public Optional<byte[]> find(String binaryName) {
    for (ClassLookup entry : entries) {
      Optional<byte[]> found = entry.find(binaryName);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  @Override
  public Optional<byte[]> moduleOf(String binaryName) {
    for (ClassLookup entry : entries) {
      if (entry.find(binaryName).isPresent()) {
        return entry.find("module-info");
      }
    }
    return Optional.empty();
  }

  @Override
  public List<String> list() {
    List<String> names = new ArrayList<>();
    for (Path folder : folders) {
      names.addAll(ClassListing.of(folder.toFile()));
    }
    for (JarFile jar : jars) {
      names.addAll(ClassListing.of(jar));
    }
    return names;
  }

  private static Optional<byte[]> inFolder(Path folder, String binaryName) {
    try {
      Path file = folder.resolve(fileName(binaryName));
      return Files.isRegularFile(file) ? Optional.of(Files.readAllBytes(file)) : Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<byte[]> inJar(JarFile jar, String binaryName) {
    JarEntry entry = jar.getJarEntry(fileName(binaryName));
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String fileName(String binaryName) {
    return binaryName.replace('.', '/') + ".class";
  }

  @Override
  public void close() {
    for (JarFile jar : jars) {
      try {
        jar.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
