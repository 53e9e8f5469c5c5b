package marcel.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.nio.file.Path;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A jar of sources holds what lies under the project's source roots. */
class SourceRootsTest {
  private final MavenProject project = new MavenProject();

  @TempDir Path folder;

  /** Sets a parameter as Maven does. */
  private static void set(MarcelMojo goal, Class<?> owner, String name, Object value)
      throws ReflectiveOperationException {
    Field field = owner.getDeclaredField(name);
    field.setAccessible(true);
    field.set(goal, value);
  }

  /** Runs a goal whose compilation is skipped, which needs nothing else of Maven. */
  private void run(MarcelMojo goal, String skipped, String directory, Path sources)
      throws Exception {
    set(goal, MarcelMojo.class, "project", project);
    set(goal, goal.getClass(), skipped, true);
    set(goal, goal.getClass(), directory, sources.toFile());
    goal.execute();
  }

  @Test
  void eachGoalAddsItsFolderIfItExists() throws Exception {
    run(new CompileMojo(null), "mainSkipped", "sourceDirectory", folder.resolve("missing"));
    run(new TestCompileMojo(null), "testSkipped", "testSourceDirectory", folder);
    assertThat(project.getCompileSourceRoots()).isEmpty();
    assertThat(project.getTestCompileSourceRoots()).containsExactly(folder.toString());

    run(new CompileMojo(null), "mainSkipped", "sourceDirectory", folder);
    assertThat(project.getCompileSourceRoots()).containsExactly(folder.toString());
  }
}
