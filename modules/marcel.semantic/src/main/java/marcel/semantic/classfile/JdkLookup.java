package marcel.semantic.classfile;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import marcel.semantic.ClassLookup;
import org.jspecify.annotations.Nullable;

/**
 * The running JDK's classes, read through its modules: the {@code jrt:} file system starts slowly.
 */
public final class JdkLookup implements ClassLookup {
  private final Map<String, ModuleReference> modulesByPackage = HashMap.newHashMap(1024);
  private final Set<String> exported = HashSet.newHashSet(256);
  private @Nullable List<String> listed;

  /** Lists the JDK's packages; no class is read yet. */
  public JdkLookup() {
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (String packageName : module.descriptor().packages()) {
        modulesByPackage.put(packageName, module);
      }
      for (ModuleDescriptor.Exports exports : module.descriptor().exports()) {
        if (!exports.isQualified()) {
          exported.add(exports.source());
        }
      }
    }
  }

  @Override
  public Optional<byte[]> find(String binaryName) {
    int dot = binaryName.lastIndexOf('.');
    ModuleReference module = dot < 0 ? null : modulesByPackage.get(binaryName.substring(0, dot));
    if (module == null) {
      return Optional.empty();
    }
    try (ModuleReader reader = module.open()) {
      Optional<InputStream> found = reader.open(binaryName.replace('.', '/') + ".class");
      if (found.isEmpty()) {
        return Optional.empty();
      }
      try (InputStream in = found.get()) {
        return Optional.of(in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public boolean conceals(String packageName) {
    return modulesByPackage.containsKey(packageName) && !exported.contains(packageName);
  }

  @Override
  public synchronized List<String> list() {
    if (listed == null) {
      listed = List.copyOf(listCommonModules());
    }
    return listed;
  }

  // Listing the whole JDK takes a second; these modules hold what scripts forget to import.
  private List<String> listCommonModules() {
    List<String> names = new ArrayList<>();
    for (String packageName :
        List.of("java.lang", "java.net.http", "java.sql", "java.util.logging")) {
      ModuleReference module = modulesByPackage.get(packageName);
      if (module != null) {
        addClasses(module, names);
      }
    }
    return names;
  }

  private static void addClasses(ModuleReference module, List<String> names) {
    try (ModuleReader reader = module.open();
        Stream<String> files = reader.list()) {
      files
          .filter(file -> file.startsWith("java") && file.endsWith(".class") && !file.contains("$"))
          .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
          .sorted()
          .forEachOrdered(names::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
