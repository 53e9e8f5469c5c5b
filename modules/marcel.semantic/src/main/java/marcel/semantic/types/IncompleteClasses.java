package marcel.semantic.types;

import java.util.Collections;
import java.util.Set;
import marcel.semantic.symbol.Type;

/** The source classes that an error has cost a supertype or a member. */
public final class IncompleteClasses {
  private final Hierarchy hierarchy;
  private final Set<Type> types;

  public IncompleteClasses(Hierarchy hierarchy, Set<Type> types) {
    this.hierarchy = hierarchy;
    this.types = Set.copyOf(types);
  }

  /** {@return whether the type may seem to lack something only because of such an error} */
  public boolean affect(Type type) {
    return !types.isEmpty() && !Collections.disjoint(types, hierarchy.supertypes(type));
  }
}
