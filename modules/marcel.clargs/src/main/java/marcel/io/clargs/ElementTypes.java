package marcel.io.clargs;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.List;

/** Reads the type argument of a field that is a collection. */
final class ElementTypes {
  private ElementTypes() {}

  /** {@return the class of the elements, as {@code File} for {@code List<File>}, or else Object} */
  static Class<?> of(FieldAccess access) {
    // The one parameter of each collection that a field can be given is its element.
    return access.field().getGenericType() instanceof ParameterizedType collection
        ? classOf(collection.getActualTypeArguments()[0], access.owner().getClass())
        : Object.class;
  }

  private static Class<?> classOf(Type type, Class<?> owner) {
    if (type instanceof WildcardType wildcard) {
      return classOf(wildcard.getUpperBounds()[0], owner);
    } else if (type instanceof TypeVariable<?> variable) {
      return valueOf(variable, owner);
    }
    return type instanceof Class<?> plain ? plain : Object.class;
  }

  /**
   * In {@code class Copy extends Job<File>}, the T of {@code Job} is File. Else it is its bound.
   */
  private static Class<?> valueOf(TypeVariable<?> variable, Class<?> owner) {
    for (Class<?> heir = owner; heir != null; heir = heir.getSuperclass()) {
      if (heir.getGenericSuperclass() instanceof ParameterizedType parent
          && parent.getRawType().equals(variable.getGenericDeclaration())) {
        int index = List.of(variable.getGenericDeclaration().getTypeParameters()).indexOf(variable);
        Type argument = parent.getActualTypeArguments()[index];
        // An inner class may pass its outer class's own variable on to it.
        if (!(argument instanceof TypeVariable<?> next)
            || next.getGenericDeclaration().equals(heir)) {
          return classOf(argument, owner);
        }
      }
    }
    return classOf(variable.getBounds()[0], owner);
  }
}
