package marcel.testkit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.codegen.CompiledClass;

/** Defines the classes of one trial. They win over the test's own, as they did when compiled. */
final class TrialLoader extends ClassLoader {
  private final Map<String, CompiledClass> classes = new HashMap<>();

  TrialLoader(List<CompiledClass> compiled, ClassLoader parent) {
    super(parent);
    for (CompiledClass type : compiled) {
      classes.put(type.binaryName(), type);
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    CompiledClass own = classes.get(name);
    if (own == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      byte[] bytes = own.bytes();
      return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
