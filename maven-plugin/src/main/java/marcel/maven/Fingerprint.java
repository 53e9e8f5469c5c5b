package marcel.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Set;

/**
 * A digest of names and contents. Times play no part: a build rewrites files without changing them,
 * and a checkout or an archive changes files without making them newer.
 */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  void add(String text) {
    digest.update((text + '\0').getBytes(UTF_8));
  }

  void addFile(Path file) throws IOException {
    add(file.toString());
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file);
          OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
        add(Long.toString(in.transferTo(out)));
      }
    }
  }

  void addTree(Path root) throws IOException {
    addTree(root, Set.of());
  }

  void addTree(Path root, Set<Path> except) throws IOException {
    for (Path file : FileTree.files(root)) {
      if (!except.contains(file)) {
        addFile(file);
      }
    }
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
