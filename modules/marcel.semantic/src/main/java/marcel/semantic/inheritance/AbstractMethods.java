package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Which method runs for an inherited signature, and so which ones still lack a body. */
public final class AbstractMethods {
  private final Hierarchy hierarchy;
  private final InheritedMembers members;
  private final Map<Type, List<MethodInfo>> unimplemented = new ConcurrentHashMap<>();

  public AbstractMethods(Hierarchy hierarchy, InheritedMembers members) {
    this.hierarchy = hierarchy;
    this.members = members;
  }

  /**
   * {@return the one method that a lambda of this type implements, or null if it is no such type}
   */
  public @Nullable MethodInfo functional(Type type) {
    ClassInfo info = hierarchy.info(type);
    if (info == null || info.kind() != ClassInfo.Kind.INTERFACE || info.flags().has(Flag.SEALED)) {
      return null;
    }
    if (type.equals(CoreTypes.DYNOBJ)) {
      // It wraps a lambda as it does any value, although its one abstract method could take it.
      return null;
    }
    List<MethodInfo> methods = unimplemented(type);
    return methods.size() == 1 ? methods.getFirst() : null;
  }

  /** {@return the methods that a concrete class of this type would have to implement} */
  List<MethodInfo> unimplemented(Type type) {
    List<MethodInfo> missing = unimplemented.get(type);
    if (missing == null) {
      missing = new ArrayList<>();
      for (MethodInfo method : ofAbstractSupertypes(type)) {
        if (method.isAbstract() && InheritedMembers.isSame(selected(type, method), method)) {
          missing.add(method);
        }
      }
      unimplemented.put(type, missing);
    }
    return missing;
  }

  /** {@return the instance methods of the type's interfaces and abstract classes, its own too} */
  List<MethodInfo> ofAbstractSupertypes(Type type) {
    List<MethodInfo> methods = new ArrayList<>();
    for (Type supertype : hierarchy.supertypes(type)) {
      ClassInfo info = hierarchy.info(supertype);
      if (info != null && info.flags().has(Flag.ABSTRACT)) {
        for (MethodInfo method : info.members().methods()) {
          if (isVirtual(method)) {
            methods.add(method);
          }
        }
      }
    }
    return methods;
  }

  /** {@return the method with the parameters of {@code inherited} that counts in this type} */
  MethodInfo selected(Type type, MethodInfo inherited) {
    MethodInfo best = null;
    for (MethodInfo method : members.all(type, inherited.name())) {
      if (isVirtual(method)
          && !forwardsToDefault(method)
          && method.parameterTypes().equals(inherited.parameterTypes())
          && canReach(method, inherited)
          && (best == null || members.takesPrecedence(method, best))) {
        best = method;
      }
    }
    return best == null ? inherited : best;
  }

  /** Such a method only stands for a default, and so must not count as a class's own. */
  private static boolean forwardsToDefault(MethodInfo method) {
    return method.flags().has(Flag.SYNTHETIC) && !method.flags().has(Flag.BRIDGE);
  }

  /** An internal method can be overridden only by a class of its own package. */
  private boolean canReach(MethodInfo method, MethodInfo inherited) {
    return inherited.flags().has(Flag.PUBLIC)
        || inherited.flags().has(Flag.PROTECTED)
        || (method.owner().packageName().equals(inherited.owner().packageName())
            && !hierarchy.isInterface(method.owner().type()));
  }

  /** {@return whether a method can override and be overridden} */
  public static boolean isVirtual(MethodInfo method) {
    return !method.isStatic()
        && !method.flags().has(Flag.PRIVATE)
        && !method.symbol().isConstructor();
  }
}
