package marcel.android.loading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import marcel.android.dex.Art;
import marcel.android.dex.Dex;
import marcel.android.dex.Dexer;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.FurtherJars;
import marcel.compiler.platform.GrowingProgram;
import marcel.compiler.platform.MemoryUrl;
import marcel.lang.runtime.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes of a growing program. A loader of dex cannot grow, so each addition has its
 * own, and this is the parent of them all.
 */
public final class GrowingLoader extends ClassLoader implements GrowingProgram, Checkpoint.Request {
  private final FurtherJars fallback;
  private final Checkpoint.Request stop;
  private final Map<String, ClassLoader> definers = new ConcurrentHashMap<>();
  private final Set<ClassLoader> parts = ConcurrentHashMap.newKeySet();
  private final Map<String, String> resources = new ConcurrentHashMap<>();
  private final List<Path> classPath = new ArrayList<>();
  private volatile ClassLoader libraries = new SystemLoader();

  public GrowingLoader(FurtherJars fallback, Checkpoint.Request stop) {
    super(Object.class.getClassLoader());
    this.fallback = fallback;
    this.stop = stop;
  }

  @Override
  public ClassLoader loader() {
    return this;
  }

  @Override
  public void add(List<CompiledClass> classes) {
    Set<String> names = classes.stream().map(CompiledClass::binaryName).collect(Collectors.toSet());
    Dex dex = Dexer.dexProgram(classes, PublicAccess::widen);
    ClassLoader definer = Art.load(List.of(dex), new AllBut(names, this));
    parts.add(definer);
    names.forEach(name -> definers.put(name, definer));
  }

  @Override
  public void addResources(Map<String, String> texts) {
    resources.putAll(texts);
  }

  @Override
  public void addLibraries(List<Path> jars) {
    synchronized (classPath) {
      List<Path> added = jars.stream().filter(jar -> !classPath.contains(jar)).toList();
      if (!added.isEmpty()) {
        try {
          libraries = JarsLoader.load(added, libraries);
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
        parts.add(libraries);
        classPath.addAll(added);
      }
    }
  }

  @Override
  public boolean holds(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader != null && parts.contains(loader);
  }

  @Override
  public boolean asksToStop() {
    return stop.asksToStop();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    try {
      return definers.getOrDefault(name, libraries).loadClass(name);
    } catch (ClassNotFoundException _) {
      synchronized (classPath) {
        addLibraries(fallback.jarsFor(name, List.copyOf(classPath)));
      }
      return libraries.loadClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String path) {
    URL own = MemoryUrl.find(resources, path);
    return own != null ? own : libraries.getResource(path);
  }

  @Override
  public Enumeration<URL> getResources(String path) throws IOException {
    return MemoryUrl.findAll(resources, path, libraries.getResources(path));
  }

  /** A loader of dex asks its parent first, which must not send it back to itself. */
  private static final class AllBut extends ClassLoader {
    private final Set<String> own;

    AllBut(Set<String> own, ClassLoader parent) {
      super(parent);
      this.own = own;
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      if (own.contains(name)) {
        throw new ClassNotFoundException(name);
      }
      return getParent().loadClass(name);
    }
  }
}
