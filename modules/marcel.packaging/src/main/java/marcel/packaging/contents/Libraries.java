package marcel.packaging.contents;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import marcel.packaging.failure.PackagingException;
import marcel.semantic.jars.Manifests;

/** Reads a class path as the JVM searches it, leaving out what would be false of another jar. */
public final class Libraries {
  private static final Pattern ABOUT_ITS_OWN_JAR =
      Pattern.compile(
          "META-INF/(MANIFEST\\.MF|INDEX\\.LIST|[^/]+\\.(SF|RSA|DSA|EC)|SIG-[^/]+)"
              + "|module-info\\.class",
          Pattern.CASE_INSENSITIVE);

  private final Set<Path> seen = new HashSet<>();
  private final List<Archive> archives = new ArrayList<>();

  private Libraries() {}

  /** As in Java, a missing entry is skipped, and a manifest's {@code Class-Path} is followed. */
  public static List<Archive> read(List<Path> classPath) throws PackagingException {
    Libraries libraries = new Libraries();
    for (Path entry : classPath) {
      libraries.add(entry);
    }
    return libraries.archives;
  }

  private void add(Path entry) throws PackagingException {
    try {
      if (!Files.exists(entry) || !seen.add(entry.toRealPath())) {
        return;
      }
      if (Files.isDirectory(entry)) {
        addArchive(entry, filesUnder(entry), false);
      } else {
        addJar(entry);
      }
    } catch (IOException e) {
      throw new PackagingException("cannot read " + entry + ": " + e.getMessage(), e);
    }
  }

  private void addJar(Path file) throws IOException, PackagingException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      SortedMap<String, byte[]> files = new TreeMap<>();
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          try (InputStream in = jar.getInputStream(entry)) {
            files.put(entry.getName(), in.readAllBytes());
          }
        }
      }
      addArchive(file, files, jar.isMultiRelease());
      for (Path linked : Manifests.classPathOf(jar, file)) {
        add(linked);
      }
    }
  }

  private void addArchive(Path origin, SortedMap<String, byte[]> files, boolean isMultiRelease) {
    files.keySet().removeIf(path -> ABOUT_ITS_OWN_JAR.matcher(Archive.unversioned(path)).matches());
    if (!isMultiRelease) {
      // These are dead here, but would come alive beside a jar that is multi-release.
      files.keySet().removeIf(path -> path.startsWith(Archive.VERSIONS));
    }
    archives.add(new Archive(origin.toString(), files));
  }

  private static SortedMap<String, byte[]> filesUnder(Path folder) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            return inner.equals(folder) || isShipped(inner)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (attributes.isRegularFile() && isShipped(file)) {
              String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
              files.put(path, Files.readAllBytes(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException || !isShipped(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        };
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    return files;
  }

  /** With {@code .} on the class path, neither {@code .env} nor the last build may get in. */
  private static boolean isShipped(Path file) {
    String name = String.valueOf(file.getFileName());
    return !name.startsWith(".") && !name.endsWith(".jar") && !name.endsWith(".dex");
  }
}
