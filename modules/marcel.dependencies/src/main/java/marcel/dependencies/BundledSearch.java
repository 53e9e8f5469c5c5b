package marcel.dependencies;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The bundled libraries that compiled classes need. Reading a whole class path is slow, so this is
 * asked only once something is missing, or when everything is to be packed.
 */
public final class BundledSearch {
  private final Set<BundledLibrary> named = EnumSet.noneOf(BundledLibrary.class);

  private BundledSearch() {}

  /** {@return the jars to put after this class path} */
  public static List<Path> of(List<Path> classPath) {
    BundledSearch search = new BundledSearch();
    for (Path entry : classPath) {
      try {
        if (Files.isDirectory(entry)) {
          search.readFolder(entry.toRealPath());
        } else if (!BundledJars.isOne(entry)) {
          search.readJar(entry);
        }
      } catch (IOException _) {
        // Whoever loads from this entry says what is wrong with it.
      }
    }
    return BundledLibrary.jarsOf(search.named, classPath);
  }

  private void readJar(Path file) throws IOException {
    try (ZipFile jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          try (InputStream in = jar.getInputStream(entry)) {
            readClass(in.readAllBytes());
          }
        }
      }
    }
  }

  private void readFolder(Path folder) throws IOException {
    Files.walkFileTree(
        folder,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
            // No package has a dot or a hyphen in a part of its name.
            String name = String.valueOf(inner.getFileName());
            return inner.equals(folder) || !(name.contains(".") || name.contains("-"))
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (file.toString().endsWith(".class") && Files.isReadable(file)) {
              readClass(Files.readAllBytes(file));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void readClass(byte[] classFile) {
    String text = new String(classFile, ISO_8859_1);
    if (text.contains("marcel/")) {
      for (BundledLibrary library : BundledLibrary.values()) {
        if (text.contains(library.packageName().replace('.', '/') + "/")) {
          named.add(library);
        }
      }
    }
  }
}
