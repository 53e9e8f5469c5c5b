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

/** Compiles the main Marcel sources, after the main Java ones. */
@Mojo(
    name = "compile",
    defaultPhase = LifecyclePhase.COMPILE,
    requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public final class CompileMojo extends MarcelMojo {
  /** The folder of the main sources. */
  @Parameter(defaultValue = "${project.basedir}/src/main/marcel", required = true)
  private File sourceDirectory;

  @Parameter(defaultValue = "${maven.main.skip}", readonly = true)
  private boolean mainSkipped;

  /** Called by Maven. */
  @Inject
  public CompileMojo(ToolchainManager toolchains) {
    super(toolchains);
  }

  @Override
  boolean isSourceSetSkipped() {
    return mainSkipped;
  }

  @Override
  void addSourceRoot(MavenProject project) {
    if (sourceDirectory.isDirectory()) {
      project.addCompileSourceRoot(sourceDirectory.getPath());
    }
  }

  @Override
  SourceSet sourceSet(MavenProject project) throws DependencyResolutionRequiredException {
    return new SourceSet(
        sourceDirectory.toPath(),
        Path.of(project.getBuild().getOutputDirectory()),
        project.getCompileClasspathElements().stream().map(Path::of).toList());
  }
}
