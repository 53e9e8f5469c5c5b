package marcel.maven;

import java.io.File;
import java.nio.file.Path;
import javax.inject.Inject;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;

/** Compiles the test Marcel sources, after the test Java ones. */
@Mojo(
    name = "testCompile",
    defaultPhase = LifecyclePhase.TEST_COMPILE,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class TestCompileMojo extends MarcelMojo {
  /** The folder of the test sources. */
  @Parameter(defaultValue = "${project.basedir}/src/test/marcel", required = true)
  private File testSourceDirectory;

  @Parameter(defaultValue = "${maven.test.skip}", readonly = true)
  private boolean testSkipped;

  /** Called by Maven. */
  @Inject
  public TestCompileMojo(ToolchainManager toolchains) {
    super(toolchains);
  }

  @Override
  boolean isSourceSetSkipped() {
    return testSkipped;
  }

  @Override
  void addSourceRoot(MavenProject project) {
    if (testSourceDirectory.isDirectory()) {
      project.addTestCompileSourceRoot(testSourceDirectory.getPath());
    }
  }

  @Override
  SourceSet sourceSet(MavenProject project) throws DependencyResolutionRequiredException {
    return new SourceSet(
        testSourceDirectory.toPath(),
        Path.of(project.getBuild().getTestOutputDirectory()),
        project.getTestClasspathElements().stream().map(Path::of).toList());
  }
}
