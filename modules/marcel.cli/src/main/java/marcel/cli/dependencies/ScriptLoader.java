package marcel.cli.dependencies;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.codegen.CompiledClass;
import marcel.compiler.program.ProgramLoader;

/** Loads a script, and a bundled library when a class on its class path first needs one. */
public class ScriptLoader extends ProgramLoader {
  static {
    registerAsParallelCapable();
  }

  private final List<Path> classPath;
  private boolean hasSearched;

  public ScriptLoader(List<CompiledClass> classes, List<Path> libraries) {
    super(classes, libraries);
    classPath = new ArrayList<>(libraries);
  }

  /** Appends those that the class path lacks. */
  public final void addLibraries(List<Path> jars) {
    synchronized (classPath) {
      List<Path> added = new ArrayList<>(jars);
      added.removeAll(classPath);
      classPath.addAll(added);
      hasSearched &= added.isEmpty();
      for (URL jar : urls(added)) {
        addURL(jar);
      }
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try {
      return super.findClass(name);
    } catch (ClassNotFoundException _) {
      addLibrariesFor(name);
      return super.findClass(name);
    }
  }

  private void addLibrariesFor(String name) {
    synchronized (classPath) {
      // A class that uses DynamicJson may well come to its ObjectMapper first.
      if (!hasSearched && name.startsWith("com.fasterxml.jackson.")) {
        addLibraries(CompiledNeeds.of(classPath));
        hasSearched = true;
      } else {
        addLibraries(CompiledNeeds.holding(name, classPath));
      }
    }
  }
}
