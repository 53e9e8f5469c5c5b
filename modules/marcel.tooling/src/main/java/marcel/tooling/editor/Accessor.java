package marcel.tooling.editor;

import java.util.List;
import java.util.Optional;
import marcel.semantic.symbol.MethodInfo;

/**
 * A getter or setter, by the two halves of its name.
 *
 * @param prefix {@code get}, {@code is} or {@code set}
 * @param stem the property's name with a capital
 */
record Accessor(String prefix, String stem) {
  static Optional<Accessor> of(Meaning meaning) {
    if (meaning instanceof Meaning.OfMethod(MethodInfo method)) {
      int count = method.parameters().size();
      for (String prefix : List.of("get", "is", "set")) {
        int wanted = prefix.equals("set") ? 1 : 0;
        // An extension is static, and takes its receiver first.
        if (count == wanted || (method.isStatic() && count == wanted + 1)) {
          Optional<Accessor> accessor = named(method.name(), prefix);
          if (accessor.isPresent()) {
            return accessor;
          }
        }
      }
    }
    return Optional.empty();
  }

  static Optional<Accessor> named(String name, String prefix) {
    String stem = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
    return !stem.isEmpty() && stem.equals(stemOf(stem))
        ? Optional.of(new Accessor(prefix, stem))
        : Optional.empty();
  }

  static String stemOf(String property) {
    return property.isEmpty()
        ? property
        : Character.toUpperCase(property.charAt(0)) + property.substring(1);
  }

  String property() {
    return Character.toLowerCase(stem.charAt(0)) + stem.substring(1);
  }

  boolean serves(String property) {
    return stem.equals(stemOf(property));
  }
}
