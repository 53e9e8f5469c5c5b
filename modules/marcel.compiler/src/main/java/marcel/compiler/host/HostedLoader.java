package marcel.compiler.host;

import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.compiler.platform.MemoryUrl;
import marcel.compiler.program.CurrentPlatform;
import marcel.compiler.program.Output;
import marcel.lang.Script;
import marcel.semantic.ClassLookup;
import org.jspecify.annotations.Nullable;

/**
 * Links the classes of one compilation to the host's, and keeps their class files for later
 * compilations. It is the parent of the platform's loader, which defines them.
 */
public final class HostedLoader extends ClassLoader implements ClassLookup {
  private final Map<String, CompiledClass> compiled = new HashMap<>();
  private final List<String> scripts;
  private final Map<String, String> resources;
  private final HostClasses linked;
  private final ClassLoader defining;

  HostedLoader(Output output, HostClasses linked) {
    super(linked.systemLoader());
    this.scripts = output.scripts();
    this.resources = output.resources();
    this.linked = linked;
    for (CompiledClass type : output.classes()) {
      compiled.put(type.binaryName(), type);
    }
    this.defining = CurrentPlatform.get().load(output.classes(), this);
  }

  /** {@return the hosted loader for which this one defines classes, if there is one} */
  public static @Nullable HostedLoader behind(@Nullable ClassLoader loader) {
    return loader != null && loader.getParent() instanceof HostedLoader hosted ? hosted : null;
  }

  HostClasses linked() {
    return linked;
  }

  Class<? extends Script> scriptClass() {
    return require(scripts.getFirst()).asSubclass(Script.class);
  }

  /** {@return a class that the compilation is known to have made} */
  public Class<?> require(String binaryName) {
    return Objects.requireNonNull(ownClass(binaryName), binaryName);
  }

  /** {@return the class file of a class that the compilation made} */
  @Override
  public Optional<byte[]> find(String binaryName) {
    return Optional.ofNullable(compiled.get(binaryName)).map(CompiledClass::bytes);
  }

  @Nullable Class<?> ownClass(String binaryName) {
    try {
      return compiled.containsKey(binaryName) ? defining.loadClass(binaryName) : null;
    } catch (ClassNotFoundException e) {
      throw new LinkageError(binaryName + " was compiled, but cannot be loaded", e);
    }
  }

  @Override
  protected @Nullable URL findResource(String path) {
    return MemoryUrl.find(resources, path);
  }

  @Override
  protected Enumeration<URL> findResources(String path) {
    return MemoryUrl.findAll(resources, path, Collections.emptyEnumeration());
  }

  /** The compilation's own classes hide the host's, as they did when it was checked. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> found = compiled.containsKey(name) ? null : linked.find(name);
    if (found == null) {
      throw new ClassNotFoundException(name);
    }
    return found;
  }
}
