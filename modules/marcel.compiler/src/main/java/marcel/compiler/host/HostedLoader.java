package marcel.compiler.host;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import marcel.codegen.CompiledClass;
import marcel.compiler.program.Output;
import marcel.lang.Script;
import org.jspecify.annotations.Nullable;

/** Defines the classes of one compilation for a host. They unload with it. */
public final class HostedLoader extends ClassLoader {
  private static final String NAME = "marcel";

  static {
    registerAsParallelCapable();
  }

  private final Map<String, CompiledClass> compiled = new HashMap<>();
  private final List<String> scripts;
  private final HostClasses linked;

  HostedLoader(Output output, HostClasses linked) {
    super(NAME, getPlatformClassLoader());
    this.scripts = output.scripts();
    this.linked = linked;
    for (CompiledClass type : output.classes()) {
      compiled.put(type.binaryName(), type);
    }
  }

  /** {@return whether the frame is that of hosted code} */
  public static boolean defined(StackTraceElement frame) {
    return NAME.equals(frame.getClassLoaderName());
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
  public Optional<byte[]> ownClassFile(String binaryName) {
    return Optional.ofNullable(compiled.get(binaryName)).map(CompiledClass::bytes);
  }

  @Nullable Class<?> ownClass(String binaryName) {
    CompiledClass own = compiled.get(binaryName);
    if (own == null) {
      return null;
    }
    synchronized (getClassLoadingLock(binaryName)) {
      Class<?> loaded = findLoadedClass(binaryName);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = own.bytes();
      return defineClass(binaryName, bytes, 0, bytes.length);
    }
  }

  /** The compilation's own classes come first, as they did when it was checked. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> found = compiled.containsKey(name) ? ownClass(name) : linked.find(name);
    if (found == null) {
      throw new ClassNotFoundException(name);
    }
    return found;
  }
}
