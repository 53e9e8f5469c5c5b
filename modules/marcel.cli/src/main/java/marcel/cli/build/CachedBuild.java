package marcel.cli.build;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import marcel.cli.cache.CompilationInputs;
import marcel.cli.cache.CompiledScript;
import marcel.cli.cache.Request;
import marcel.cli.cache.ScriptCache;
import marcel.cli.terminal.CommandFailure;
import marcel.cli.terminal.Terminal;
import marcel.lexer.Source;

/** Compiles a script, unless the cache has it. The user is told the same either way. */
public final class CachedBuild {
  private CachedBuild() {}

  public static CompiledScript run(Build build, Source source, Terminal terminal)
      throws CommandFailure {
    return run(build, ClassPathOption.resolve(build.classPath(), terminal), source, terminal);
  }

  static CompiledScript run(Build build, List<Path> classPath, Source source, Terminal terminal)
      throws CommandFailure {
    Path file = terminal.resolve(source.name()).toAbsolutePath();
    // The home holds what the script's coordinates mean.
    String flags = build.flags() + " " + terminal.home().name();
    ScriptCache.Slot slot = terminal.cache().slotFor(new Request(source, file, classPath, flags));

    SiblingFiles siblings = new SiblingFiles(List.of(source), terminal);
    Optional<CompiledScript> cached = slot.find(siblings);
    if (cached.isPresent()) {
      siblings.warnOfSkipped();
      return cached.get();
    }
    // Transformations are cached, but not what they do, which may depend on anything.
    OwnTransformations own =
        OwnTransformations.of(build, classPath, /* usesCache= */ true, terminal);
    CompilationInputs inputs = new CompilationInputs();
    CompiledScript script =
        new PreparedBuild(build, classPath, own, terminal).compileScript(source, inputs).toScript();
    slot.keep(script, inputs);
    return script;
  }
}
