package marcel.fuzz.memory;

import java.util.Map;

/** Loads class files that are given by their binary names. */
public final class MemoryLoader extends ClassLoader {
  private final Map<String, byte[]> classes;

  public MemoryLoader(Map<String, byte[]> classes, ClassLoader parent) {
    super(parent);
    this.classes = classes;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }
}
