package marcel.cli.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.cli.terminal.CommandFailure;
import marcel.compiler.jvm.CompiledPlugins;
import marcel.compiler.jvm.OpenLibraries;
import marcel.compiler.jvm.StandardLibrary;
import marcel.compiler.project.Project;
import marcel.dependencies.TestLibrary;
import marcel.lexer.Diagnosed;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;
import marcel.tooling.fix.Checked;
import marcel.tooling.fix.Fixer;

/**
 * Checks one text of a build's sources after another, with the libraries kept open. It sees the
 * running JDK, as a script does, so that a newer method never passes for a typo.
 */
public final class Rechecks implements Fixer.Check<CommandFailure>, AutoCloseable {
  // No note about null has a certain fix.
  private final Environment platform =
      Environment.of(ClassLookup.jdk().or(new StandardLibrary())).withoutNotes();
  private final Map<List<Path>, OpenLibraries> open = new HashMap<>();
  private final PreparedBuild prepared;

  public Rechecks(PreparedBuild prepared) {
    this.prepared = prepared;
  }

  @Override
  public Checked of(List<Source> sources) throws CommandFailure {
    Project project =
        new Project(sources, prepared.siblingsOf(sources), prepared.build().isStrict());
    ProjectLibraries libraries = prepared.librariesOf(project);
    CompiledPlugins plugins = prepared.transformations().plugins();
    Diagnosed<Analysis> result;
    do {
      List<Path> visible = TestLibrary.addedFor(project.files(), libraries.classPath());
      result =
          project.analyze(
              platform,
              open.computeIfAbsent(
                  visible,
                  jars -> new OpenLibraries(jars, /* runsTransformations= */ true, plugins)));
    } while (libraries.growAfter(result));
    return new Checked(
        project.files(), result.artifact(), libraries.warningsAnd(result.diagnostics()));
  }

  @Override
  public void close() {
    open.values().forEach(OpenLibraries::close);
  }
}
