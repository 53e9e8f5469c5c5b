package marcel.semantic.types;

import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The library's types for one of the five primitives that have collections of their own. */
public enum Family {
  INT(Primitive.INT, "Int"),
  LONG(Primitive.LONG, "Long"),
  FLOAT(Primitive.FLOAT, "Float"),
  DOUBLE(Primitive.DOUBLE, "Double"),
  CHAR(Primitive.CHAR, "Char");

  private static final String PACKAGE = "marcel.util.primitives.";

  private final Primitive element;
  private final String prefix;

  Family(Primitive element, String prefix) {
    this.element = element;
    this.prefix = prefix;
  }

  /** {@return the family whose elements have this type, or null} */
  public static @Nullable Family of(Type element) {
    for (Family family : values()) {
      if (family.element == element) {
        return family;
      }
    }
    return null;
  }

  /** {@return the family of a primitive iterable, collection, range or iterator, or null} */
  public static @Nullable Family holding(Type container, Hierarchy hierarchy) {
    if (!(container instanceof ClassType)) {
      return null;
    }
    for (Type supertype : hierarchy.supertypes(container)) {
      if (supertype instanceof ClassType named && named.symbol().binaryName().startsWith(PACKAGE)) {
        for (Family family : values()) {
          if (named.equals(family.iterable()) || named.equals(family.iterator())) {
            return family;
          }
        }
      }
    }
    return null;
  }

  public Primitive element() {
    return element;
  }

  /** {@return the word in the names of its types and methods, such as {@code Int}} */
  public String prefix() {
    return prefix;
  }

  public ClassType iterable() {
    return named("iterable.", "Iterable");
  }

  public ClassType iterator() {
    return named("iterators.", "Iterator");
  }

  public ClassType list() {
    return named("collections.lists.", "List");
  }

  public ClassType arrayList() {
    return named("collections.lists.", "ArrayList");
  }

  public ClassType set() {
    return named("collections.sets.", "Set");
  }

  public ClassType hashSet() {
    return named("collections.sets.", "OpenHashSet");
  }

  public ClassType lambda() {
    return ClassType.of("marcel.lang.lambda." + prefix + "Lambda1");
  }

  private ClassType named(String subpackage, String suffix) {
    return ClassType.of(PACKAGE + subpackage + prefix + suffix);
  }

  /** {@return the type of {@code [for …]} with results of this type and no target} */
  public static Type listOf(Type result) {
    Family family = of(result);
    return result == PseudoType.ERROR ? result : family == null ? CoreTypes.LIST : family.list();
  }
}
