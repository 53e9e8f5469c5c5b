package marcel.compiler.jvm;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.MemoryUrl;
import marcel.transform.SyntaxTreeTransformation;

/** Loads the transformations of a class path, which unlike a program see the compiler's classes. */
final class PluginLoader extends URLClassLoader {
  private static final String PROVIDERS =
      "META-INF/services/" + SyntaxTreeTransformation.class.getName();

  static {
    registerAsParallelCapable();
  }

  private final CompiledPlugins inMemory;

  PluginLoader(List<Path> classPath, CompiledPlugins inMemory) {
    super(ProgramLoader.urls(classPath), PluginLoader.class.getClassLoader());
    this.inMemory = inMemory;
    for (URL library : ProgramLoader.urls(inMemory.libraries())) {
      addURL(library);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (CompiledClass type : inMemory.classes()) {
      if (type.binaryName().equals(name)) {
        byte[] bytes = type.bytes();
        return defineClass(name, bytes, 0, bytes.length);
      }
    }
    return super.findClass(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    Enumeration<URL> inFiles = super.findResources(name);
    return name.equals(PROVIDERS) && !inMemory.isEmpty()
        ? MemoryUrl.findAll(Map.of(name, String.join("\n", inMemory.providers())), name, inFiles)
        : inFiles;
  }

  /** Asking the parents would open every module of the JVM, and modules list theirs elsewhere. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    boolean parentsHoldOnlyModules =
        ModuleLayer.boot().equals(PluginLoader.class.getModule().getLayer())
            && System.getProperty("java.class.path", "").isEmpty();
    return parentsHoldOnlyModules && name.equals(PROVIDERS)
        ? findResources(name)
        : super.getResources(name);
  }
}
