package marcel.compiler.jvm;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.Destination;
import marcel.compiler.platform.FurtherJars;
import marcel.compiler.platform.GrowingProgram;
import marcel.compiler.platform.Platform;
import marcel.lang.runtime.Checkpoint;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;
import marcel.semantic.ClassPath;
import marcel.semantic.Environment;
import marcel.transform.Transformations;

/** The running JDK. */
public final class JvmPlatform implements Platform {
  @Override
  public ClassLookup classes() {
    return ClassLookup.jdk().or(new StandardLibrary());
  }

  @Override
  public ClassLookup classesIn(List<Path> jars) {
    return ClassPath.open(jars);
  }

  @Override
  public ClassLookup classesOf(ClassLoader loader) {
    return new ApplicationClasses(loader);
  }

  @Override
  public boolean canCompileAgainst(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return type.getModule().isExported(type.getPackageName())
        && !type.isHidden()
        && (loader == null || ClassLookup.of(loader).find(type.getName()).isPresent());
  }

  @Override
  public Transformations transformations(List<Path> jars) {
    return jars.isEmpty()
        ? Transformations.installed()
        : Transformations.visibleTo(new PluginLoader(jars, CompiledPlugins.NONE));
  }

  /** The language is defined on the JDK, which therefore lacks nothing. */
  @Override
  public List<Diagnostic> review(
      List<Source> sources,
      List<Diagnostic> findings,
      Environment environment,
      Function<Environment, Diagnosed<Analysis>> analysis) {
    return findings;
  }

  @Override
  public Diagnosed<List<CompiledClass>> checkLinks(
      Diagnosed<List<CompiledClass>> classes, Analysis analysis, Destination destination) {
    return UnresolvedModules.check(classes, analysis, destination);
  }

  @Override
  public ClassLoader systemLoader() {
    return new PlatformOnlyLoader();
  }

  @Override
  public ClassLoader load(List<CompiledClass> classes, ClassLoader parent) {
    return new MemoryLoader(classes, parent);
  }

  @Override
  public GrowingProgram newGrowingProgram(FurtherJars fallback, Checkpoint.Request stop) {
    return new GrowingLoader(fallback, stop);
  }
}
