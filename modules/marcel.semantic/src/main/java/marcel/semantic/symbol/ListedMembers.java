package marcel.semantic.symbol;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Members that are all known up front, as those of a source class are. */
final class ListedMembers implements Members {
  private final List<FieldInfo> fields;
  private final List<MethodInfo> methods;
  private final Map<String, FieldInfo> fieldsByName = new HashMap<>();
  private final Map<String, List<MethodInfo>> methodsByName = new HashMap<>();

  ListedMembers(List<FieldInfo> fields, List<MethodInfo> methods) {
    this.fields = List.copyOf(fields);
    this.methods = List.copyOf(methods);
    for (FieldInfo field : fields) {
      fieldsByName.putIfAbsent(field.name(), field);
    }
    for (MethodInfo method : methods) {
      methodsByName.computeIfAbsent(method.name(), _ -> new ArrayList<>(1)).add(method);
    }
  }

  @Override
  public List<FieldInfo> fields() {
    return fields;
  }

  @Override
  public List<MethodInfo> methods() {
    return methods;
  }

  @Override
  public List<MethodInfo> methods(String name) {
    List<MethodInfo> named = methodsByName.get(name);
    return named == null ? List.of() : Collections.unmodifiableList(named);
  }

  @Override
  public @Nullable FieldInfo field(String name) {
    return fieldsByName.get(name);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ListedMembers members
        && fields.equals(members.fields)
        && methods.equals(members.methods);
  }

  @Override
  public int hashCode() {
    return fields.hashCode() * 31 + methods.hashCode();
  }
}
