package marcel.semantic.types;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import marcel.semantic.symbol.KnownType;

/** What both the source's and a class file's type parameters must keep to. */
public final class TypeParameters {
  private TypeParameters() {}

  /**
   * {@return whether its bounds end in classes} They do not in {@code T extends U, U extends T}. As
   * in Java, a variable can be another's bound only if it is the sole one.
   */
  public static boolean hasValidBounds(KnownType.Variable variable) {
    Set<KnownType> passed = new HashSet<>();
    List<KnownType> bounds = List.of(variable);
    while (bounds.size() == 1 && bounds.getFirst() instanceof KnownType.Variable next) {
      if (!passed.add(next)) {
        return false;
      }
      bounds = next.bounds();
    }
    for (KnownType bound : bounds) {
      if (!(bound instanceof KnownType.OfClass)) {
        return false;
      }
    }
    return true;
  }
}
