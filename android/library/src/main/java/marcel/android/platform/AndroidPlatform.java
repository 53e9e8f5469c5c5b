package marcel.android.platform;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import marcel.android.archive.Archive;
import marcel.android.archive.ConcealedPackages;
import marcel.android.archive.Packs;
import marcel.android.dex.Art;
import marcel.android.dex.Dexer;
import marcel.android.floor.LackingNames;
import marcel.android.loading.GrowingLoader;
import marcel.android.loading.JarsLoader;
import marcel.android.loading.SystemLoader;
import marcel.codegen.CompiledClass;
import marcel.codegen.linkage.AndroidRegexes;
import marcel.compiler.platform.Destination;
import marcel.compiler.platform.FurtherJars;
import marcel.compiler.platform.GrowingProgram;
import marcel.compiler.platform.Platform;
import marcel.lang.runtime.Checkpoint;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;
import marcel.transform.Transformations;

/** Android 11 or later, on which the compiler is part of an app. */
public final class AndroidPlatform implements Platform {
  private final LackingNames lackingNames = new LackingNames();

  @Override
  public ClassLookup classes() {
    return Packs.api().or(Packs.ofTheApp()).or(new ConcealedPackages());
  }

  @Override
  public ClassLookup classesIn(List<Path> jars) {
    try {
      return Archive.join(Archive.ofJars(jars));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  /** The app's own loader has only dex, so its classes are seen through {@link Packs#ofTheApp}. */
  @Override
  public ClassLookup classesOf(ClassLoader loader) {
    if (loader.getParent() instanceof JarsLoader jars) {
      return jars.classes();
    }
    return loader.equals(Packs.class.getClassLoader())
        ? ClassLookup.of(Map.of())
        : ClassLookup.of(loader);
  }

  @Override
  public boolean canCompileAgainst(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return Packs.offers(type.getName())
        || (loader != null && classesOf(loader).find(type.getName()).isPresent());
  }

  /** A script's jars cannot see the compiler, so they bring no transformations. */
  @Override
  public Transformations transformations(List<Path> jars) {
    return Transformations.visibleTo(AndroidPlatform.class.getClassLoader());
  }

  @Override
  public List<Diagnostic> review(
      List<Source> sources,
      List<Diagnostic> findings,
      Environment environment,
      Function<Environment, Diagnosed<Analysis>> analysis) {
    List<Diagnostic> all = new ArrayList<>(lackingNames.explain(findings, environment, analysis));
    for (Source source : sources) {
      for (Diagnostic refusal : AndroidRegexes.check(source)) {
        // On a device the checker has tried the pattern too, and can only say that it is invalid.
        all.removeIf(other -> isAboutLiteralAround(other, refusal));
        all.add(refusal);
      }
    }
    return all;
  }

  private static boolean isAboutLiteralAround(Diagnostic finding, Diagnostic part) {
    return finding.problem() == Problem.INVALID_LITERAL
        && finding.source().equals(part.source())
        && finding.span().start() <= part.span().start()
        && part.span().end() <= finding.span().end();
  }

  /** With no modules, all that a script was compiled against can be loaded. */
  @Override
  public Diagnosed<List<CompiledClass>> checkLinks(
      Diagnosed<List<CompiledClass>> classes, Analysis analysis, Destination destination) {
    return classes;
  }

  @Override
  public ClassLoader systemLoader() {
    return new SystemLoader();
  }

  @Override
  public ClassLoader load(List<CompiledClass> classes, ClassLoader parent) {
    return Art.load(List.of(Dexer.dexProgram(classes, CompiledClass::bytes)), parent);
  }

  @Override
  public GrowingProgram newGrowingProgram(FurtherJars fallback, Checkpoint.Request stop) {
    return new GrowingLoader(fallback, stop);
  }
}
