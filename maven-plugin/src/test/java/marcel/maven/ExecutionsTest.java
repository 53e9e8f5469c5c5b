package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several executions of one goal write into one folder. */
class ExecutionsTest {
  private SampleProject project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new SampleProject(folder);
  }

  private boolean build(String execution, String folder) throws Exception {
    project.execution = execution;
    project.sources = project.root.resolve(folder);
    return project.build();
  }

  private Path declare(String folder, String name) throws Exception {
    project.sources = project.root.resolve(folder);
    return project.write(name + ".mcl", "class " + name + " {}");
  }

  @Test
  void oneKnowsWhatAnotherMadeOfTheSameSources() throws Exception {
    declare("main", "A");
    Path deleted = declare("main", "B");
    build("default-cli", "main");
    assertThat(build("default", "main")).isFalse();
    assertThat(build("default-cli", "main")).isFalse();
    Files.delete(deleted);
    build("default", "main");
    assertThat(project.classFiles()).containsExactly("A.class");

    project.execution = "default-cli";
    project.newBuild().undo();
    assertThat(project.classFiles()).isEmpty();
  }

  @Test
  void thoseOfOtherSourcesLeaveEachOthersClassesAlone() throws Exception {
    declare("main", "A");
    declare("more", "B");
    Path moved = declare("more", "C");
    build("first", "main");
    build("second", "more");
    Files.move(moved, project.root.resolve("main/C.mcl"));
    build("first", "main");
    build("second", "more");
    assertThat(project.classFiles()).containsExactly("A.class", "B.class", "C.class");
  }

  @Test
  void oneThatIsGivenAnotherFolderForgetsTheFirst() throws Exception {
    declare("old", "A");
    declare("new", "B");
    build("default", "old");
    build("default-cli", "new");
    build("default", "new");
    assertThat(project.classFiles()).containsExactly("B.class");
  }

  @Test
  void theRecordsOfTheReleaseAreStillRead() throws Exception {
    declare("main", "A");
    Path first = declare("main", "B");
    Path second = declare("main", "C");
    build("default", "main");
    String format = "marcel-maven-plugin 1";
    Files.write(project.root.resolve("status/default.lst"), List.of(format, "1", "2", "A", "B"));
    Files.write(
        project.root.resolve("status/default-cli.lst"), List.of(format, "3", "4", "A", "C"));
    Files.delete(first);
    Files.delete(second);
    build("default", "main");
    assertThat(project.classFiles()).containsExactly("A.class");
  }
}
