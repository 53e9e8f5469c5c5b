package marcel.semantic;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import marcel.semantic.classfile.JdkLookup;
import marcel.semantic.classfile.LoaderLookup;

/**
 * Where a compilation finds the class files that it compiles against. A lookup may be asked from
 * several threads. For jars and folders see {@link ClassPath}.
 */
@FunctionalInterface
public interface ClassLookup {
  /**
   * {@return the class file of the class with this binary name, if there is one}
   *
   * @throws UncheckedIOException if it is there but cannot be read
   */
  Optional<byte[]> find(String binaryName);

  /**
   * {@return the {@code module-info} class file of the jar or folder that has this class, if any}
   * The compiler reads its {@code @NullMarked}.
   *
   * @throws UncheckedIOException if it is there but cannot be read
   */
  default Optional<byte[]> moduleOf(String binaryName) {
    return Optional.empty();
  }

  /** {@return whether the package's module keeps it to itself, so that source may not name it} */
  default boolean conceals(String packageName) {
    return false;
  }

  /**
   * {@return the binary names of the top-level classes, if the lookup can tell} It may be slow: the
   * compiler asks only to suggest a name, after an error or for an editor.
   */
  default List<String> list() {
    return List.of();
  }

  /** {@return a lookup that asks {@code next} for what this one lacks} */
  default ClassLookup or(ClassLookup next) {
    ClassLookup first = this;
    return new ClassLookup() {
      @Override
      public Optional<byte[]> find(String binaryName) {
        Optional<byte[]> found = first.find(binaryName);
        return found.isPresent() ? found : next.find(binaryName);
      }

      @Override
      public Optional<byte[]> moduleOf(String binaryName) {
        return (first.find(binaryName).isPresent() ? first : next).moduleOf(binaryName);
      }

      @Override
      public boolean conceals(String packageName) {
        return first.conceals(packageName) || next.conceals(packageName);
      }

      @Override
      public List<String> list() {
        List<String> names = new ArrayList<>(first.list());
        names.addAll(next.list());
        return names;
      }
    };
  }

  /** {@return the classes of the running JDK} */
  static ClassLookup jdk() {
    return new JdkLookup();
  }

  /** {@return the class files that {@code loader} can find, which it is never asked to load} */
  static ClassLookup of(ClassLoader loader) {
    return new LoaderLookup(loader);
  }

  /** {@return class files in memory, by binary name} */
  static ClassLookup of(Map<String, byte[]> classFiles) {
    Map<String, byte[]> copy = Map.copyOf(classFiles);
    return binaryName -> Optional.ofNullable(copy.get(binaryName));
  }
}
