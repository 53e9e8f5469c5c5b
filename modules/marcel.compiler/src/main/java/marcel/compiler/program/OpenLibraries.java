package marcel.compiler.program;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import marcel.semantic.ClassLookup;
import marcel.semantic.ClassPath;
import marcel.transform.Transformations;
import org.jspecify.annotations.Nullable;

/** A class path that stays open for many analyses, and for the questions put to them later. */
public final class OpenLibraries implements AutoCloseable {
  private final ClassPath classes;
  private final @Nullable PluginLoader plugins;

  /** Unless {@code runsTransformations}, no code of the class path is ever loaded. */
  public OpenLibraries(List<Path> classPath, boolean runsTransformations) {
    classes = ClassPath.open(classPath);
    plugins = runsTransformations ? new PluginLoader(classPath) : null;
  }

  public ClassLookup classes() {
    return classes;
  }

  public Transformations transformations() {
    return plugins == null
        ? Transformations.builtInAnd(List.of())
        : Transformations.visibleTo(plugins);
  }

  @Override
  public void close() {
    try (classes;
        plugins) {
      // Each is closed even if the other fails to.
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
