package marcel.packaging.android;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import marcel.codegen.linkage.ClassLinkage;
import marcel.codegen.linkage.Reference;
import marcel.packaging.failure.PackagingException;
import marcel.packaging.r8.Backports;
import org.jspecify.annotations.Nullable;

/** The part of the JDK that Android 11 has: Java 8 in Android's packages, and D8's backports. */
public final class AndroidApi implements AutoCloseable {
  private final ZipFile signatures;
  private final Map<String, ZipEntry> java8 = new HashMap<>();
  private final Set<String> jdkPackages =
      ModuleFinder.ofSystem().findAll().stream()
          .flatMap(module -> module.descriptor().packages().stream())
          .collect(Collectors.toSet());
  private final Java8Coverage coverage = Java8Coverage.read();
  private @Nullable Set<String> backports;

  private AndroidApi(ZipFile signatures) throws IOException {
    this.signatures = signatures;
    // An entry is RELEASES/MODULE/CLASS.sig, with a character for each release that it serves.
    for (ZipEntry entry : Collections.list(signatures.entries())) {
      List<String> parts = List.of(entry.getName().split("/", 3));
      if (parts.getFirst().contains("8") && parts.getLast().endsWith(".sig")) {
        java8.put(parts.getLast().replace(".sig", ""), entry);
      }
    }
  }

  public static AndroidApi open() throws IOException {
    Path file = Path.of(System.getProperty("java.home"), "lib", "ct.sym");
    AndroidApi api = new AndroidApi(new ZipFile(file.toFile()));
    if (api.java8.isEmpty()) {
      api.close();
      throw new IOException(file + " does not describe Java 8; use a JDK 25");
    }
    return api;
  }

  /** Whether the JDK provides this type, and so no library can. */
  boolean isJdkType(String type) {
    return jdkPackages.contains(Java8Coverage.packageOf(type).replace('/', '.'));
  }

  /** The type as Java 8 has it, even if Android does not: it may be a hidden supertype. */
  Optional<ClassLinkage> inJava8(String type) throws IOException {
    ZipEntry entry = java8.get(type);
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream in = signatures.getInputStream(entry)) {
      return ClassLinkage.of(in.readAllBytes());
    }
  }

  boolean has(String type) {
    return java8.containsKey(type) && coverage.has(type);
  }

  /** Whether Android leaves out a member that Java 8 declares in this very type. */
  boolean omits(Reference.ToMember member) {
    return coverage.omits(member);
  }

  /** Whether a member works although Java 8 lacks it. Until this is asked, R8 stays closed. */
  boolean adds(Reference.ToMember member) throws IOException, PackagingException {
    if (coverage.adds(member)) {
      return true;
    }
    if (backports == null) {
      backports = Backports.list();
    }
    return backports.contains(Java8Coverage.spell(member));
  }

  @Override
  public void close() throws IOException {
    signatures.close();
  }
}
