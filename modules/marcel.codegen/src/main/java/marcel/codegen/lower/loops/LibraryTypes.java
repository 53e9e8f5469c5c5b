package marcel.codegen.lower.loops;

import java.util.List;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The names in the standard library that the loops use. */
final class LibraryTypes {
  static final ClassType SUPPORT = ClassType.of("marcel.lang.methods.LoopSupport");
  static final ClassType ITERABLE = ClassType.of("java.lang.Iterable");
  static final ClassType LIST = ClassType.of("java.util.List");
  static final ClassType TEXT = ClassType.of("java.lang.CharSequence");
  static final ClassType MAP = ClassType.of("java.util.Map");
  static final ClassType ENTRY = ClassType.of("java.util.Map$Entry");

  /** The types that have collections of their own. */
  static final List<Primitive> PRIMITIVES =
      List.of(Primitive.INT, Primitive.LONG, Primitive.FLOAT, Primitive.DOUBLE, Primitive.CHAR);

  private static final String COLLECTIONS = "marcel.util.primitives.collections.";

  private LibraryTypes() {}

  static boolean holdsExtensions(ClassSymbol owner) {
    return owner.binaryName().startsWith("marcel.lang.methods.");
  }

  /** Whether it is {@code Iterable}, or one of those for primitives. */
  static boolean isIterable(ClassSymbol type) {
    return type.equals(ITERABLE.symbol())
        || type.binaryName().startsWith("marcel.util.primitives.iterable.");
  }

  static ClassType collectionOf(Primitive element) {
    return ClassType.of(COLLECTIONS + nameOf(element) + "Collection");
  }

  static ClassType rangeOf(Primitive element) {
    return ClassType.of("marcel.lang." + nameOf(element) + "Range");
  }

  static ClassType iteratorOf(Type element) {
    return ClassType.of(
        element instanceof Primitive primitive
            ? "marcel.util.primitives.iterators." + nameOf(primitive) + "Iterator"
            : "java.util.Iterator");
  }

  static ClassType listOf(Primitive element) {
    return ClassType.of(COLLECTIONS + "lists." + nameOf(element) + "List");
  }

  static ClassType arrayListOf(Type element) {
    return ClassType.of(
        element instanceof Primitive primitive
            ? COLLECTIONS + "lists." + nameOf(primitive) + "ArrayList"
            : "java.util.ArrayList");
  }

  /** {@return {@code int} for an {@code IntList}, and so on; else {@code Object}} */
  static Type elementOf(Type list) {
    if (!list.equals(LIST)) {
      for (Primitive element : PRIMITIVES) {
        if (list.equals(listOf(element))) {
          return element;
        }
      }
    }
    return ClassType.OBJECT;
  }

  /** {@return {@code int} for an {@code IntArrayList}, and so on; else null} */
  static @Nullable Primitive elementOfArrayList(Type list) {
    for (Primitive element : PRIMITIVES) {
      if (list.equals(arrayListOf(element))) {
        return element;
      }
    }
    return null;
  }

  /** {@return {@code Int} for {@code int}, as in {@code nextInt}} */
  static String nameOf(Primitive element) {
    return element.name().charAt(0) + element.toString().substring(1);
  }
}
