package marcel.cli;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import marcel.cli.cache.CompiledScript;
import marcel.cli.dependencies.CompiledNeeds;
import marcel.compiler.program.ProgramLoader;

/** Loads a script, and a bundled library when a class on its class path first needs one. */
final class ScriptLoader extends ProgramLoader {
  static {
    registerAsParallelCapable();
  }

  private final List<Path> classPath;

  ScriptLoader(CompiledScript script) {
    super(script.classes(), script.libraries());
    classPath = new ArrayList<>(script.libraries());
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
      List<Path> jars = CompiledNeeds.toFind(name, classPath);
      classPath.addAll(jars);
      for (URL jar : urls(jars)) {
        addURL(jar);
      }
    }
  }
}
