package marcel.distribution;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Removes a jar's signature. Checking that of Eclipse Collections costs a script half a second, and
 * the AOT cache leaves signed classes out. Its classes and licences stay as they are.
 */
final class Signatures {
  private static final Pattern SIGNATURE_FILE =
      Pattern.compile("META-INF/([^/]+\\.(SF|RSA|DSA|EC)|SIG-[^/]+)", Pattern.CASE_INSENSITIVE);

  private Signatures() {}

  /** The jar's bytes: its own, if it is not signed. */
  static byte[] removeFrom(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      if (zip.stream().noneMatch(Signatures::isSignatureFile)) {
        return Files.readAllBytes(jar);
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ZipOutputStream out = new ZipOutputStream(bytes)) {
        for (ZipEntry entry : zip.stream().filter(entry -> !isSignatureFile(entry)).toList()) {
          copy(zip, entry, out);
        }
      }
      return bytes.toByteArray();
    }
  }

  private static boolean isSignatureFile(ZipEntry entry) {
    return SIGNATURE_FILE.matcher(entry.getName()).matches();
  }

  private static void copy(ZipFile zip, ZipEntry entry, ZipOutputStream out) throws IOException {
    ZipEntry copy = new ZipEntry(entry.getName());
    copy.setTimeLocal(entry.getTimeLocal());
    out.putNextEntry(copy);
    try (InputStream content = zip.getInputStream(entry)) {
      if (entry.getName().equals(JarFile.MANIFEST_NAME)) {
        out.write(Manifests.trimmed(content.readAllBytes()));
      } else {
        content.transferTo(out);
      }
    }
  }
}
