package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForkedCompilerTest {
  private SampleProject project;
  private Jdk jdk;

  @BeforeEach
  void create(@TempDir Path folder) throws Exception {
    project = new SampleProject(folder);
    jdk = Jdk.named(Path.of(System.getProperty("java.home")));
    List<Path> jars =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> !entry.isEmpty())
            .map(Path::of)
            .toList();
    project.compiler = new ForkedCompiler(jdk, jars, project.log);
  }

  @Test
  void aDependencysTransformationMayPrintAndWarn() throws Exception {
    Path library = project.root.resolve("a library");
    project.javac(
        library,
        "Chatty",
        """
        public class Chatty implements marcel.transform.SyntaxTreeTransformation {
          public void transformSyntax(marcel.transform.SyntaxSite site) {
            System.out.println("working");
            site.warning(site.span(), "too short");
          }

          public java.util.Optional<String> annotation() {
            return java.util.Optional.empty();
          }
        }
        """);
    Path services = Files.createDirectories(library.resolve("META-INF/services"));
    Files.writeString(services.resolve("marcel.transform.SyntaxTreeTransformation"), "Chatty");
    project.classPath.add(library);
    Path file = project.write("a.mcl", "println 1");
    project.build();
    assertThat(project.printed)
        .endsWith("[INFO] working", "[WARNING] " + file + ":[1,1] too short [transformation]");
    assertThat(project.classFiles()).containsExactly("a.class");
  }

  @Test
  void aDamagedJarIsNamed() throws Exception {
    project.write("a.mcl", "println 1");
    project.classPath.add(Files.writeString(project.root.resolve("bad.jar"), "no jar"));
    assertThatThrownBy(project::build).hasMessageContaining("ended early");
    assertThat(project.printed.getLast()).contains("[ERROR]", "bad.jar is not a readable jar");
  }

  @Test
  void aCompilerRebuiltUnderTheSameVersionIsAnother() throws Exception {
    Path jar = project.write("compiler.jar", "one");
    Compiler compiler = new ForkedCompiler(jdk, List.of(jar), project.log);
    String first = identity(compiler);
    assertThat(identity(compiler)).isEqualTo(first);
    Files.writeString(jar, "two");
    assertThat(identity(compiler)).isNotEqualTo(first);
  }

  private static String identity(Compiler compiler) throws Exception {
    Fingerprint fingerprint = new Fingerprint();
    compiler.identify(fingerprint);
    return fingerprint.finish();
  }
}
