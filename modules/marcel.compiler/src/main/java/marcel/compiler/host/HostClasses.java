package marcel.compiler.host;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import marcel.compiler.platform.Platform;
import marcel.compiler.program.CurrentPlatform;
import marcel.semantic.ClassLookup;
import marcel.semantic.Environment;
import org.jspecify.annotations.Nullable;

/**
 * The classes that hosted code is checked against and then linked to: the JDK, the standard
 * library, and those of some loaders, in that order. Immutable.
 */
public final class HostClasses {
  private final ClassLookup platform;
  private final ClassLoader systemLoader;
  private final List<ClassLoader> loaders;
  private final Environment environment;

  private HostClasses(ClassLookup platform, ClassLoader systemLoader, List<ClassLoader> loaders) {
    this.platform = platform;
    this.systemLoader = systemLoader;
    this.loaders = loaders;
    this.environment = Environment.of(platform.or(new LoadersLookup(loaders)));
  }

  public static HostClasses none() {
    Platform current = CurrentPlatform.get();
    return new HostClasses(current.classes(), current.systemLoader(), List.of());
  }

  /** {@return these classes and the loader's} Earlier hosted code brings what it is linked to. */
  public HostClasses with(ClassLoader loader) {
    Set<ClassLoader> all = new LinkedHashSet<>(loaders);
    all.add(loader);
    HostedLoader hosted = HostedLoader.behind(loader);
    if (hosted != null) {
      all.addAll(hosted.linked().loaders);
    }
    return all.size() == loaders.size()
        ? this
        : new HostClasses(platform, systemLoader, List.copyOf(all));
  }

  /** {@return these classes with the type among them, or null if another class has its name} */
  public @Nullable HostClasses including(Class<?> type) {
    if (type.isArray()) {
      return including(type.getComponentType());
    }
    ClassLoader loader = type.getClassLoader();
    if (loader == null) {
      return this;
    }
    Class<?> known = find(type.getName());
    if (known == null) {
      return with(loader);
    }
    return known == type ? this : null;
  }

  /** {@return the environment, which keeps the class files that it has read} */
  Environment environment() {
    return environment;
  }

  ClassLoader systemLoader() {
    return systemLoader;
  }

  @Nullable Class<?> find(String binaryName) {
    Class<?> found = findIn(systemLoader, binaryName);
    for (int i = 0; found == null && i < loaders.size(); i++) {
      found = findIn(loaders.get(i), binaryName);
    }
    return found;
  }

  private static @Nullable Class<?> findIn(ClassLoader loader, String binaryName) {
    HostedLoader hosted = HostedLoader.behind(loader);
    if (hosted != null) {
      return hosted.ownClass(binaryName);
    }
    try {
      return loader.loadClass(binaryName);
    } catch (ClassNotFoundException absent) {
      return null;
    }
  }
}
