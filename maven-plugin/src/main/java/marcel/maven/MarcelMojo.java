package marcel.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.maven.worker.Dependency;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;

/** What the two goals share: they turn Maven's model into a build. */
@SuppressWarnings("NullAway.Init") // Maven sets the parameters.
public abstract class MarcelMojo extends AbstractMojo {
  /** The version of Java whose API the sources see, from 17 to that of the compiler's JDK. */
  @Parameter(property = "marcel.release", defaultValue = "17")
  private int release;

  /** Whether code that could fail on a null or a cast is an error. */
  @Parameter(property = "marcel.strict", defaultValue = "false")
  private boolean strict;

  /** The folder of the JDK 25 or later to compile on, instead of Maven's own or a toolchain. */
  @Parameter(property = "marcel.jdk")
  private @Nullable File jdk;

  /** Whether to do nothing. */
  @Parameter(property = "marcel.skip", defaultValue = "false")
  private boolean skip;

  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  private MavenProject project;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  private MavenSession session;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  private MojoExecution execution;

  private final ToolchainManager toolchains;

  MarcelMojo(ToolchainManager toolchains) {
    this.toolchains = toolchains;
  }

  /** Whether Maven was told to skip these sources in every language. */
  abstract boolean isSourceSetSkipped();

  /** Tells later plugins of the sources, such as the one that makes a jar of them. */
  abstract void addSourceRoot(MavenProject project);

  abstract SourceSet sourceSet(MavenProject project) throws DependencyResolutionRequiredException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (!skip) {
      addSourceRoot(project);
    }
    if (skip || isSourceSetSkipped()) {
      getLog().info("Not compiling Marcel sources");
      return;
    }
    try {
      build(sourceSet(project));
    } catch (IOException | DependencyResolutionRequiredException e) {
      throw new MojoExecutionException("Cannot compile the Marcel sources: " + e, e);
    }
  }

  private void build(SourceSet set) throws IOException, MojoFailureException {
    Build build = new Build(set, records(set), getLog());
    List<Path> sources = FileTree.sources(set.sources());
    if (sources.isEmpty()) {
      build.undo();
      getLog().info("No Marcel sources to compile");
      return;
    }
    PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
    List<Dependency> dependencies =
        project.getArtifacts().stream()
            .map(
                library ->
                    new Dependency(
                        library.getGroupId(), library.getArtifactId(), library.getBaseVersion()))
            .toList();
    RuntimeLibrary.require(dependencies, plugin.getVersion());
    Jdk chosen = jdk == null ? Jdk.firstOf(jdkHomes()) : Jdk.named(jdk.toPath());
    chosen.requireApiOf(release);
    List<Path> jars = plugin.getArtifacts().stream().map(jar -> jar.getFile().toPath()).toList();
    build.run(sources, dependencies, release, strict, new ForkedCompiler(chosen, jars, getLog()));
  }

  private BuildRecords records(SourceSet set) {
    Path folder =
        Path.of(
            project.getBuild().getDirectory(),
            "maven-status",
            "marcel-maven-plugin",
            execution.getGoal());
    // Relative where it can be, since a project may be moved with its build folder.
    Path base = project.getBasedir().toPath().normalize();
    Path sources = set.sources().normalize();
    Fingerprint name = new Fingerprint();
    name.add((sources.startsWith(base) ? base.relativize(sources) : sources).toString());
    return new BuildRecords(folder, execution.getExecutionId(), name.finish());
  }

  /** The toolchain that the build has selected, then Maven's own JDK, then every toolchain. */
  private List<Path> jdkHomes() {
    List<Path> homes = new ArrayList<>();
    addHome(toolchains.getToolchainFromBuildContext("jdk", session), homes);
    homes.add(Path.of(System.getProperty("java.home")));
    for (Toolchain toolchain : toolchains.getToolchains(session, "jdk", Map.of())) {
      addHome(toolchain, homes);
    }
    return homes;
  }

  private static void addHome(@Nullable Toolchain toolchain, List<Path> homes) {
    String java = toolchain == null ? null : toolchain.findTool("java");
    if (java != null) {
      homes.add(Path.of(java, "..", "..").normalize());
    }
  }
}
