package marcel.compiler.jvm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.MemoryUrl;
import org.jspecify.annotations.Nullable;

/**
 * Defines a program's classes and those of its class path. One loader does both, since only then do
 * they share their packages.
 */
public class ProgramLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final Map<String, CompiledClass> compiled = new ConcurrentHashMap<>();

  private final Map<String, String> resources;

  public ProgramLoader(
      List<CompiledClass> classes, Map<String, String> resources, List<Path> classPath) {
    super(urls(classPath), new PlatformOnlyLoader());
    this.resources = new ConcurrentHashMap<>(resources);
    for (CompiledClass type : classes) {
      compiled.put(type.binaryName(), type);
    }
  }

  /** Adds to a program that grows as it runs. */
  final void define(CompiledClass type) {
    compiled.put(type.binaryName(), type);
  }

  /** Adds files to a program that grows as it runs. Each replaces an earlier one of its path. */
  public final void addResources(Map<String, String> texts) {
    resources.putAll(texts);
  }

  public static URL[] urls(List<Path> classPath) {
    URL[] urls = new URL[classPath.size()];
    try {
      for (int i = 0; i < urls.length; i++) {
        urls[i] = classPath.get(i).toUri().toURL();
      }
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
    return urls;
  }

  @Override
  public @Nullable URL findResource(String name) {
    URL own = MemoryUrl.find(resources, name);
    return own != null ? own : super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    return MemoryUrl.findAll(resources, name, super.findResources(name));
  }

  /** The program's own classes come first, as they did when it was checked. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    CompiledClass own = compiled.get(name);
    if (own == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = own.bytes();
      return defineClass(name, bytes, 0, bytes.length);
    }
  }
}
