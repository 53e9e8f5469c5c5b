package marcel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import marcel.cli.Workspace.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The compiler sees the classes that the program will find when it runs. */
class LinkingTest {
  private Workspace workspace;

  @BeforeEach
  void enter(@TempDir Path folder) {
    workspace = new Workspace(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "println(IntVector.SPECIES_128.length())",
        "Runnable later = { println(IntVector.class) }",
        "Object o = 1; println(o instanceof IntVector)",
        "abstract class Wide implements VectorSpecies {}"
      })
  void aModuleThatIsNotLoadedStopsARunAndWarnsACompilation(String use) throws Exception {
    workspace.write("a.mcl", "import jdk.incubator.vector.*\n" + use + "\nprintln(1)");
    Outcome run = workspace.marcl("a.mcl");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .startsWith("a.mcl:2:")
        .containsOnlyOnce("error[inaccessible]")
        .contains("--add-modules jdk.incubator.vector");
    Outcome compiled = workspace.marcl("compile", "--release", "25", "a.mcl");
    assertThat(compiled.status()).isZero();
    assertThat(compiled.err()).containsOnlyOnce("warning[inaccessible]");
  }

  @Test
  void anImportOrATextNeedsNoModule() throws Exception {
    workspace.write(
        "a.mcl", "import jdk.incubator.vector.IntVector\nprintln('jdk/incubator/vector')");
    assertThat(workspace.marcl("a.mcl")).isEqualTo(new Outcome(0, "jdk/incubator/vector\n", ""));
  }

  @Test
  void theReleaseChoosesAmongTheVersionsOfAJar() throws Exception {
    writeMultiReleaseJar();
    workspace.write("a.mcl", "println(Gear.late())");
    assertThat(workspace.marcl("check", "-cp", "gear.jar", "a.mcl").err())
        .contains("a.mcl:1:14: error", "newer than Java 17");
    assertThat(workspace.marcl("check", "--release", "20", "-cp", "gear.jar", "a.mcl").status())
        .isEqualTo(1);
    assertThat(workspace.marcl("check", "--release", "21", "-cp", "gear.jar", "a.mcl"))
        .isEqualTo(new Outcome(0, "", ""));
    assertThat(workspace.marcl("-cp", "gear.jar", "a.mcl")).isEqualTo(new Outcome(0, "21\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"println(Gear.late())", "println(new Cog())"})
  void androidTakesNoVersionedClass(String use) throws Exception {
    writeMultiReleaseJar();
    workspace.write("a.mcl", use);
    Outcome outcome =
        workspace.marcl("compile", "--android", "--release", "21", "-cp", "gear.jar", "a.mcl");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).startsWith("a.mcl:1:").contains("Android");
  }

  private void writeMultiReleaseJar() throws IOException {
    workspace.write("old/Gear.java", "public class Gear {}");
    workspace.write("new/Gear.java", "public class Gear { public static int late() {return 21;} }");
    workspace.write("new/Cog.java", "public class Cog {}");
    workspace.write("jar/META-INF/MANIFEST.MF", "Multi-Release: true\n");
    javac("--release", "17", "-d", at("jar"), at("old/Gear.java"));
    String versioned = at("jar/META-INF/versions/21");
    javac("--release", "21", "-d", versioned, at("new/Gear.java"), at("new/Cog.java"));
    // The jar tool would refuse versions whose APIs differ.
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(Path.of(at("gear.jar"))))) {
      for (String file : workspace.files()) {
        if (file.startsWith("jar/")) {
          zip.putNextEntry(new ZipEntry(file.substring("jar/".length())));
          zip.write(workspace.read(file));
        }
      }
    }
  }

  private String at(String name) {
    return workspace.folder().resolve(name).toString();
  }

  private static void javac(String... arguments) {
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
