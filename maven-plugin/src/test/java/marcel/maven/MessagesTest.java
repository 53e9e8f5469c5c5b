package marcel.maven;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import marcel.maven.worker.Dependency;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessagesTest {
  private SampleProject project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new SampleProject(folder);
  }

  @Test
  void aFileThatIsNotUtf8HidesNoOtherFilesErrors() throws Exception {
    Files.write(project.write("Latin.mcl", ""), new byte[] {'/', '/', (byte) 0xE9});
    project.write("b.mcl", "new Latin()\n'b'.nope()");
    assertThatThrownBy(project::build).hasMessageContaining("2 errors");
    assertThat(String.join("\n", project.printed)).contains("Latin.mcl:[1,3]", "b.mcl:[2,5]");
  }

  @Test
  void anErrorHasMavensForm() throws Exception {
    Path file = project.write("a.mcl", "String title = ''\nprintln title.lenght()");
    assertThatThrownBy(project::build).hasMessageContaining("with 1 error,");
    assertThat(project.printed)
        .endsWith(
            "[ERROR] " + file + ":[2,15] String has no method 'lenght' [unknown-member]",
            "[ERROR]   help: did you mean 'length'?");
  }

  @Test
  void aNewerApiNeedsItsRelease() throws Exception {
    project.write("a.mcl", "println Thread.ofVirtual()");
    assertThatThrownBy(project::build).hasMessageContaining("1 error");
    assertThat(project.printed.getLast()).contains("newer than Java 17", "marcel.release=");
    project.release = 21;
    project.build();
    assertThat(project.classFiles()).containsExactly("a.class");
  }

  @Test
  void strictMakesTheNoteOnNullAnError() throws Exception {
    project.write("a.mcl", "fun int size(String? text) -> text.length()");
    project.build();
    assertThat(project.printed).anyMatch(line -> line.contains("may be null"));
    project.isStrict = true;
    assertThatThrownBy(project::build).hasMessageContaining("1 error");
  }

  @Test
  void aWrongEncodingIsShownAtItsPlace() throws Exception {
    Path file = Files.writeString(project.write("a.mcl", ""), "println 'café'", ISO_8859_1);
    assertThatThrownBy(project::build).hasMessageContaining("1 error");
    assertThat(project.printed)
        .anyMatch(line -> line.startsWith("[ERROR] " + file + ":[1,13] the byte 0xE9"));
  }

  @Test
  void aDumbbellLineIsHeldToThePom() throws Exception {
    Path file = project.write("a.mcl", "dumbbell 'org.example:rope:2'\nprintln 1");
    assertThatThrownBy(project::build).hasMessageContaining("1 error");
    assertThat(project.printed.getLast()).contains("<artifactId>rope</artifactId><version>2<");

    project.dependencies.add(new Dependency("org.example", "rope", "1"));
    project.build();
    assertThat(project.printed)
        .endsWith(
            "[WARNING] " + file + ":[1,1] the pom's version of rope, 1, is used instead of 2");

    project.dependencies.set(0, new Dependency("org.example", "rope", "2"));
    assertThat(project.build()).isTrue();
    assertThat(project.printed).allMatch(line -> line.startsWith("[INFO]"));
  }

  @Test
  void aMalformedDumbbellLineIsAnError() throws Exception {
    project.write("a.mcl", "dumbbell 'rope'");
    assertThatThrownBy(project::build).hasMessageContaining("1 error");
    assertThat(project.printed.getLast()).contains("group:artifact:version");
  }

  @Test
  void aClassifierFollowsTheVersion() throws Exception {
    project.write("a.mcl", "dumbbell 'org.example:rope:2:linux'\nprintln 1");
    project.dependencies.add(new Dependency("org.example", "rope", "2"));
    assertThat(project.build()).isTrue();
    assertThat(project.printed).allMatch(line -> line.startsWith("[INFO]"));
  }

  @Test
  void theStandardLibraryMustBeThereAndNoOlderThanTheCompiler() throws Exception {
    assertThatThrownBy(() -> RuntimeLibrary.require(List.of(), "2.9.0"))
        .hasMessageContaining("<artifactId>marcel.stdlib</artifactId><version>2.9.0</version>");
    List<Dependency> library = List.of(new Dependency("marcel", "marcel.stdlib", "2.10.0"));
    RuntimeLibrary.require(library, "2.9.0");
    RuntimeLibrary.require(library, "2.10.0");
    assertThatThrownBy(() -> RuntimeLibrary.require(library, "2.11.0"))
        .hasMessageContaining("2.10.0 is older");
  }

  @Test
  void aNoteIsShown() throws Exception {
    Path file = project.write("a.mcl", "def m = [a: 1]\nm['b'] = 'x'");
    project.build();
    assertThat(project.printed)
        .anyMatch(line -> line.startsWith("[WARNING] " + file) && line.endsWith("[type-argument]"));
  }
}
