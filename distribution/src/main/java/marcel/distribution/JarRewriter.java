package marcel.distribution;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/**
 * Copies a jar with its classes changed. The copy is not compressed, because the compiler reads the
 * standard library's class files at every start.
 */
final class JarRewriter {
  /** Changes one class file; {@code classes} finds the classes that it uses. */
  interface Change {
    byte[] apply(byte[] classFile, ClassLoader classes);
  }

  private JarRewriter() {}

  static byte[] rewrite(Path jar, List<Path> classPath, Change change) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (URLClassLoader classes = new URLClassLoader(urls.toArray(new URL[0]), null);
        ZipInputStream in = new ZipInputStream(Files.newInputStream(jar));
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        byte[] content = in.readAllBytes();
        store(
            entry,
            entry.getName().endsWith(".class") ? change.apply(content, classes) : content,
            out);
      }
    }
    return bytes.toByteArray();
  }

  /** Reads and writes class files whose stack maps may name any of these classes. */
  static ClassFile formatFor(ClassLoader classes) {
    return ClassFile.of(
        ClassFile.ClassHierarchyResolverOption.of(
            ClassHierarchyResolver.defaultResolver()
                .orElse(ClassHierarchyResolver.ofResourceParsing(classes))));
  }

  private static void store(ZipEntry original, byte[] content, ZipOutputStream out)
      throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry copy = new ZipEntry(original.getName());
    copy.setTimeLocal(original.getTimeLocal());
    copy.setMethod(ZipEntry.STORED);
    copy.setSize(content.length);
    copy.setCrc(checksum.getValue());
    out.putNextEntry(copy);
    out.write(content);
  }
}
