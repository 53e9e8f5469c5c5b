package marcel.semantic.symbol;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields and methods that one class declares, synthetic ones included, in their order. */
public interface Members {
  /** {@return these fields and methods, indexed by name} */
  static Members of(List<FieldInfo> fields, List<MethodInfo> methods) {
    return new ListedMembers(fields, methods);
  }

  /** {@return all the fields} */
  List<FieldInfo> fields();

  /** {@return all the methods and constructors} */
  List<MethodInfo> methods();

  /** {@return the methods with this name} */
  List<MethodInfo> methods(String name);

  /** {@return the field with this name, or null} */
  @Nullable FieldInfo field(String name);
}
