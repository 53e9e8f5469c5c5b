package marcel.compiler.program;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.codegen.CompiledClass;

/** Loads a script, and further jars when it asks for a class that its class path lacks. */
public class ScriptLoader extends ProgramLoader {
  static {
    registerAsParallelCapable();
  }

  /** Knows of jars that are not on the class path. One loader asks it, one call at a time. */
  public interface Fallback {
    /** {@return the jars to put after this class path, which may hold the class} */
    List<Path> jarsFor(String binaryName, List<Path> classPath);
  }

  private final List<Path> classPath;
  private final Fallback fallback;

  public ScriptLoader(List<CompiledClass> classes, List<Path> libraries, Fallback fallback) {
    super(classes, libraries);
    classPath = new ArrayList<>(libraries);
    this.fallback = fallback;
  }

  /** Appends those that the class path lacks. */
  public final void addLibraries(List<Path> jars) {
    synchronized (classPath) {
      List<Path> added = new ArrayList<>(jars);
      added.removeAll(classPath);
      classPath.addAll(added);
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
      synchronized (classPath) {
        addLibraries(fallback.jarsFor(name, classPath));
      }
      return super.findClass(name);
    }
  }
}
