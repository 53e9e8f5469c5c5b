package marcel.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marcel.lang.IntRanges;
import marcel.packaging.failure.PackagingException;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleTest {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final String SERVICE = "META-INF/services/java.lang.Runnable";

  @TempDir Path folder;

  @Test
  void plainJarHasOnlyTheProgramAndNamesItsMainClass() throws Exception {
    var files = Programs.unzip(Bundle.of(Programs.compile("println 1")).jar());
    assertThat(files).containsOnlyKeys(MANIFEST, "app.class");
    assertThat(files.get(MANIFEST)).asString(UTF_8).contains("Main-Class: app");
  }

  @Test
  void shrunkJarIsSmallAndReproducibleAndServesDynobj() throws Exception {
    String script =
        """
        List<int> numbers = [3, 1, 2]
        dynobj hidden = numbers
        println(hidden.lastIndexOf(2))
        """;
    byte[] jar = Bundle.standalone(Programs.compile(script)).jar();
    assertThat(jar)
        .hasSizeLessThan(1_000_000)
        .isEqualTo(Bundle.standalone(Programs.compile(script)).jar());
    assertThat(Programs.unzip(jar)).containsKey("LICENSE-EPL-1.0.txt");
    assertThat(run(jar)).isEqualTo("2\n");
  }

  @Test
  void shrunkJarKeepsSignaturesAndTheClassesThatOnlyTheyName() throws Exception {
    String script =
        """
        class Stop {}
        class Route { List<Stop> stops; Map<String, List<int>> times; List<IntRange> hours }
        for (def name in ['stops', 'times', 'hours']) println(Route.class.getField(name).genericType)
        """;
    assertThat(run(Bundle.standalone(Programs.compile(script)).jar()))
        .isEqualTo(
            """
            java.util.List<Stop>
            java.util.Map<java.lang.String, marcel.util.primitives.collections.lists.IntList>
            java.util.List<marcel.lang.IntRange>
            """);
  }

  @Test
  void dexKeepsSignatures() throws Exception {
    var files =
        Bundle.of(Programs.compile("class Stop {}; class Route { List<Stop> stops }")).dex();
    assertThat(files.get("classes.dex"))
        .asString(UTF_8)
        .contains("Ldalvik/annotation/Signature;", "Ljava/util/List<");
  }

  @Test
  void mergesTheClassPathAsTheJvmSearchesIt() throws Exception {
    jar("linked.jar", Map.of("linked.txt", "linked"));
    Path first =
        jar(
            "first.jar",
            Map.of(
                MANIFEST,
                "Manifest-Version: 1.0\nClass-Path: linked.jar\n",
                SERVICE,
                "a.First",
                "META-INF/FIRST.SF",
                "",
                "META-INF/FIRST.RSA",
                "",
                "META-INF/LICENSE",
                "one\n",
                "META-INF/versions/11/dead.txt",
                "",
                "both.txt",
                "first"));
    Path second =
        jar(
            "second.jar",
            Map.of(
                MANIFEST,
                "Manifest-Version: 1.0\nMulti-Release: true\n",
                SERVICE,
                "b.Second\n",
                "META-INF/LICENSE",
                "two\n",
                "META-INF/versions/9/module-info.class",
                "",
                "META-INF/versions/11/age.txt",
                "new",
                "age.txt",
                "old",
                "both.txt",
                "second"));
    Path loose = Files.createDirectories(folder.resolve("loose"));
    for (String name : List.of("loose.txt", ".env", "app.jar")) {
      Files.writeString(loose.resolve(name), name);
    }
    Path platform = jar("android.jar", Map.of("java/lang/Object.class", "", "stub.txt", ""));
    Application compiled =
        Programs.compile(
            """
            for (String name in ['both.txt', 'age.txt', 'linked.txt', 'loose.txt']) {
              println(new String(ClassLoader.getSystemResourceAsStream(name).readAllBytes()))
            }
            """);

    Bundle bundle =
        Bundle.standaloneUnshrunk(withClassPath(compiled, first, second, loose, platform));

    byte[] jar = bundle.jar();
    var files = Programs.unzip(jar);
    assertThat(files.get(SERVICE)).asString(UTF_8).isEqualTo("a.First\nb.Second\n");
    assertThat(files.get("META-INF/LICENSE")).asString(UTF_8).isEqualTo("one\ntwo\n");
    assertThat(files.keySet())
        .contains("org/eclipse/collections/impl/bag/mutable/HashBag.class")
        .doesNotContain(".env", "app.jar", "stub.txt", "META-INF/versions/11/dead.txt")
        .noneMatch(name -> name.matches(".*(\\.SF|\\.RSA|module-info\\.class)"));
    assertThat(bundle.warnings()).singleElement().asString().contains("both.txt", "second.jar");
    assertThat(run(jar)).isEqualTo("first\nnew\nlinked\nloose.txt\n");
  }

  @Test
  void aShrunkJarReadsSerializedCollectionsThatItNeverNames() throws Exception {
    Path stored = folder.resolve("stored.bin");
    try (var stream = new ObjectOutputStream(Files.newOutputStream(stored))) {
      stream.writeObject(
          List.of(
              IntArrayList.of(3, 1).asUnmodifiable(), LongOpenHashSet.of(7), IntRanges.of(1, 4)));
    }
    String script =
        """
        Object values = new ObjectInputStream(new FileInputStream('stored.bin')).readObject()
        println(values)
        ObjectOutputStream copy = new ObjectOutputStream(new FileOutputStream('copy.bin'))
        copy.writeObject(values)
        copy.close()
        """;
    byte[] jar = Bundle.standalone(Programs.compile(script)).jar();
    assertThat(jar).hasSizeLessThan(1_000_000);
    assertThat(run(jar)).isEqualTo("[[3, 1], [7], 1..4]\n");
    assertThat(folder.resolve("copy.bin")).hasSameBinaryContentAs(stored);
  }

  @Test
  void namesTheJarThatCannotBeRead() throws Exception {
    Path broken = Files.writeString(folder.resolve("broken.jar"), "not a jar");
    Application application = withClassPath(Programs.compile("println 1"), broken);
    assertThatThrownBy(() -> Bundle.standalone(application))
        .isInstanceOf(PackagingException.class)
        .hasMessageContaining("broken.jar");
  }

  @Test
  void dexOfPlainBundleLeavesTheStandardLibraryOut() throws Exception {
    var files = Bundle.of(Programs.compile("println 1")).dex();
    assertThat(files).containsOnlyKeys("classes.dex");
    assertThat(files.get("classes.dex"))
        .startsWith("dex\n039".getBytes(UTF_8))
        .hasSizeLessThan(5_000);
  }

  private static Application withClassPath(Application application, Path... classPath) {
    return new Application(
        application.classes(), application.sources(), application.mainClass(), List.of(classPath));
  }

  private Path jar(String name, Map<String, String> files) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return folder.resolve(name);
  }

  private String run(byte[] jar) throws Exception {
    Path file = Files.write(folder.resolve("standalone.jar"), jar);
    Machine.Outcome outcome =
        Machine.run(
            folder,
            new ProcessBuilder(Machine.java17(), "-jar", file.toString())
                .directory(folder.toFile()));
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }
}
