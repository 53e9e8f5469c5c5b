package marcel.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssemblyTest {
  @Test
  void eclipseCollectionsHasItsLicencesButNoSignature() throws IOException {
    List<Path> jars =
        Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().startsWith("eclipse-collections"))
            .toList();
    assertThat(jars).hasSize(2);
    for (Path path : jars) {
      try (JarFile jar = new JarFile(path.toFile())) {
        assertThat(jar.stream().map(JarEntry::getName))
            .contains("LICENSE-EDL-1.0.txt", "LICENSE-EPL-1.0.txt")
            .noneMatch(name -> name.endsWith(".SF") || name.endsWith(".RSA"));
        assertThat(jar.getManifest().getEntries()).isEmpty();
        assertThat(jar.getEntry(JarFile.MANIFEST_NAME).getSize()).isLessThan(16_000);
      }
    }
  }

  @Test
  void aShortManifestKeepsWhatTheJvmUses() throws IOException {
    String original =
        """
        Manifest-Version: 1.0
        Export-Package: a,b
        Multi-Release: true
        Implementation-Version: 2

        Name: a/
        Implementation-Version: 2

        Name: b/
        Implementation-Version: 3
        SHA-256-Digest: AAAA

        """;
    assertThat(new String(Manifests.trimmed(original.getBytes(UTF_8)), UTF_8).lines())
        .containsExactly(
            "Manifest-Version: 1.0",
            "Multi-Release: true",
            "Implementation-Version: 2",
            "",
            "Name: b/",
            "Implementation-Version: 3",
            "");
    for (Path path : Checkout.list(Checkout.DISTRIBUTION.resolve("lib/json"), ".jar")) {
      try (JarFile jar = new JarFile(path.toFile())) {
        assertThat(jar.getManifest().getMainAttributes().getValue("Export-Package")).isNull();
      }
    }
  }

  @Test
  void everyClassOfPicocliIsNewEnoughForTheAotCacheAndStillVerifies() throws IOException {
    Path path =
        Checkout.list(Checkout.DISTRIBUTION.resolve("lib"), ".jar").stream()
            .filter(jar -> jar.getFileName().toString().startsWith("picocli"))
            .findFirst()
            .orElseThrow();
    try (JarFile jar = new JarFile(path.toFile())) {
      assertThat(jar.stream().filter(entry -> entry.getName().matches("picocli/.*\\.class")))
          .isNotEmpty()
          .allSatisfy(
              entry -> {
                byte[] bytes = jar.getInputStream(entry).readAllBytes();
                assertThat(ClassFile.of().parse(bytes).majorVersion())
                    .isEqualTo(ClassFile.JAVA_8_VERSION);
                assertThat(ClassFile.of().verify(bytes)).isEmpty();
              });
    }
  }

  @Test
  void touchesOnlyWhatChangedAndRemovesWhatIsGone(@TempDir Path files, @TempDir Path folder)
      throws IOException {
    Files.writeString(files.resolve("kept"), "same");
    Files.writeString(files.resolve("changed"), "before");
    Files.writeString(files.resolve("gone"), "");
    Assembly.assemble(folder, files, List.of());
    String firstId = Files.readString(folder.resolve("lib/build-id"));
    Files.setLastModifiedTime(folder.resolve("kept"), FileTime.fromMillis(0));

    Assembly.assemble(folder, files, List.of());
    assertThat(folder.resolve("lib/build-id")).hasContent(firstId);

    Files.writeString(files.resolve("changed"), "after");
    Files.delete(files.resolve("gone"));
    Assembly.assemble(folder, files, List.of());
    assertThat(Files.getLastModifiedTime(folder.resolve("kept")).toMillis()).isZero();
    assertThat(folder.resolve("changed")).hasContent("after");
    assertThat(folder.resolve("gone")).doesNotExist();
    assertThat(folder.resolve("lib/build-id")).content().isNotEqualTo(firstId);
  }
}
