package marcel.compiler.platform;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import marcel.codegen.CompiledClass;
import marcel.lang.runtime.Checkpoint;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.semantic.Analysis;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;
import marcel.transform.Transformations;

/**
 * All that compiling and running a script asks of the machine. The stages never ask: they are
 * handed their classes and transformations.
 *
 * <p>A JVM has modules, reads class files from its loaders, and runs them as they are. Android has
 * no modules, keeps no class files, and runs only dex. Many threads may use a platform at once.
 */
public interface Platform {
  // What a program is compiled against.

  /** {@return the system's classes and the standard library's} */
  ClassLookup classes();

  /** {@return the classes of some jars, which stay open for as long as it is reachable} */
  ClassLookup classesIn(List<Path> jars);

  /** {@return the classes that an application's loader adds to {@link #classes()}} */
  ClassLookup classesOf(ClassLoader loader);

  /** {@return whether code in another loader can be compiled against this public class} */
  boolean canCompileAgainst(Class<?> type);

  /** {@return the built-in transformations, the application's, and those of these jars} */
  Transformations transformations(List<Path> jars);

  // What the platform cannot run.

  /**
   * {@return the findings of the stages, amended where a source needs what this platform lacks}
   *
   * @param analysis checks the same sources again, in another environment
   */
  List<Diagnostic> review(
      List<Source> sources,
      List<Diagnostic> findings,
      Environment environment,
      Function<Environment, Diagnosed<Analysis>> analysis);

  /** {@return the classes, with a finding for each use of what is there but will not be loaded} */
  Diagnosed<List<CompiledClass>> checkLinks(
      Diagnosed<List<CompiledClass>> classes, Analysis analysis, Destination destination);

  // How it is loaded.

  /** {@return a loader of {@link #classes()}, which hides the compiler and its libraries} */
  ClassLoader systemLoader();

  /**
   * {@return a new loader that defines these classes}
   *
   * @param parent finds all that they use, and no class with the name of one of them
   */
  ClassLoader load(List<CompiledClass> classes, ClassLoader parent);

  /**
   * {@return a program that has no classes yet}
   *
   * @param fallback is asked when running code misses a class
   * @param stop is what the threads of the program ask, through their context loader
   */
  GrowingProgram newGrowingProgram(FurtherJars fallback, Checkpoint.Request stop);
}
