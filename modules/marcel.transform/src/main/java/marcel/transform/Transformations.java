package marcel.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/**
 * The transformations of one compilation, in the order in which they run. One that cannot be loaded
 * or ordered is reported as an error at {@link Phase#SYNTAX}.
 */
public final class Transformations {
  private final List<Registration> inOrder;
  private final List<String> faults;

  private Transformations(Iterable<? extends SyntaxTreeTransformation> transformations) {
    List<Registration> found = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    try {
      for (SyntaxTreeTransformation transformation : transformations) {
        try {
          found.add(Registration.of(transformation));
        } catch (RuntimeException | LinkageError failure) {
          faults.add(
              "the transformation " + transformation.getClass().getName() + " failed: " + failure);
        }
      }
    } catch (ServiceConfigurationError | LinkageError failure) {
      Throwable cause = failure.getCause();
      faults.add(
          "a transformation cannot be loaded: "
              + failure.getMessage()
              + (cause == null ? "" : ": " + cause));
    }
    this.inOrder = found.isEmpty() ? List.of() : List.copyOf(Ordering.sort(found, faults));
    this.faults = List.copyOf(faults);
  }

  /** {@return exactly these transformations} */
  public static Transformations of(List<? extends SyntaxTreeTransformation> transformations) {
    return new Transformations(transformations);
  }

  /** {@return those on the module path and class path that the compiler itself was started with} */
  public static Transformations installed() {
    Module module = Transformations.class.getModule();
    ModuleLayer layer = module.getLayer();
    // A layer has its providers in a table, whereas a class loader searches every module's files.
    if (layer != null && System.getProperty("java.class.path", "").isEmpty()) {
      return new Transformations(ServiceLoader.load(layer, SyntaxTreeTransformation.class));
    }
    return visibleTo(module.getClassLoader());
  }

  /** {@return those that {@code loader} and its parents provide} */
  public static Transformations visibleTo(ClassLoader loader) {
    return new Transformations(ServiceLoader.load(SyntaxTreeTransformation.class, loader));
  }

  boolean isEmpty() {
    return inOrder.isEmpty() && faults.isEmpty();
  }

  List<Registration> inOrder() {
    return inOrder;
  }

  List<String> faults() {
    return faults;
  }
}
