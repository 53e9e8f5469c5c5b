package marcel.cli.build;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.cache.CompiledScript;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.compiler.jvm.CompiledPlugins;
import marcel.compiler.platform.Destination;
import marcel.lexer.Source;

/**
 * What {@code --transformations} names, compiled ahead of the program.
 *
 * @param sources the files that it names, which are no part of the program
 * @param plugins their classes
 */
public record OwnTransformations(List<Source> sources, CompiledPlugins plugins) {
  private static final OwnTransformations NONE =
      new OwnTransformations(List.of(), CompiledPlugins.NONE);

  /**
   * Compiles those of a build, and shows their warnings.
   *
   * @param usesCache whether a single file may come from the script cache, and go into it
   */
  static OwnTransformations of(
      Build build, List<Path> classPath, boolean usesCache, Terminal terminal)
      throws CommandFailure {
    if (build.transformations().isEmpty()) {
      return NONE;
    }
    SourceTree tree = SourceTree.read(build.transformations(), terminal);
    tree.requireWhole(List.of());
    List<Source> sources = tree.sources();
    Build first = build.ofTransformations();
    CompiledScript compiled =
        usesCache && sources.size() == 1
            ? CachedBuild.run(first, classPath, sources.getFirst(), terminal)
            : new PreparedBuild(first, classPath, NONE, terminal)
                .compile(sources, Destination.THIS_JVM)
                .toScript();
    terminal.showWarnings(compiled);
    CompiledPlugins plugins =
        first.faults().guard(() -> CompiledPlugins.of(compiled.classes(), compiled.libraries()));
    if (plugins.providers().isEmpty()) {
      throw CommandFailure.usage(
          "--transformations: no class in "
              + String.join(", ", build.transformations())
              + " implements marcel.transform.SyntaxTreeTransformation");
    }
    return new OwnTransformations(sources, plugins);
  }

  boolean include(String file, Terminal terminal) {
    for (Source source : sources) {
      if (identity(source.name(), terminal).equals(identity(file, terminal))) {
        return true;
      }
    }
    return false;
  }

  /** {@return the program with the classes of these files that it needs when it runs} */
  CompiledProgram completing(CompiledProgram program) {
    if (sources.isEmpty()) {
      return program;
    }
    List<Source> all = new ArrayList<>(program.sources());
    all.addAll(sources);
    return new CompiledProgram(
        program.output().withClasses(plugins.addNeededTo(program.output().classes())),
        program.given(),
        all,
        program.libraries(),
        program.warnings());
  }

  private static Path identity(String file, Terminal terminal) {
    return SourceFile.identity(terminal.folder().resolve(file));
  }
}
