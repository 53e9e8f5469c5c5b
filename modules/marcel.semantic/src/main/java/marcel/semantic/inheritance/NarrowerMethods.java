package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;

/**
 * The methods of one class that do, or could, implement an interface's by narrowing its parameters,
 * as {@code compareTo(Money)} does {@code compareTo(Object)}. A supertype that does so has a
 * bridge, whether it is source or compiled.
 */
final class NarrowerMethods {
  private final Heir heir;
  private final Hierarchy hierarchy;
  private final InheritedMembers members;

  NarrowerMethods(Heir heir, Hierarchy hierarchy, InheritedMembers members) {
    this.heir = heir;
    this.hierarchy = hierarchy;
    this.members = members;
  }

  /** {@return whether the method's parameters would let it implement an interface's} */
  boolean suits(MethodInfo method, MethodInfo wanted) {
    return members.mayImplement(method, wanted, members.all(heir.type(), wanted.name()));
  }

  /**
   * {@return the methods that the class could bridge to} They are its own, and those of supertypes
   * that know nothing of the interface: any other supertype has had its say.
   */
  List<MethodInfo> possible(MethodInfo wanted) {
    List<MethodInfo> found = new ArrayList<>();
    if (hierarchy.isInterface(wanted.owner().type())) {
      for (MethodInfo method : members.methods(heir.type(), wanted.name())) {
        if (AbstractMethods.isVirtual(method)
            && (heir.declares(method)
                || (method.flags().has(Flag.PUBLIC) && !members.isBelow(method, wanted)))
            && !hierarchy.isSubtype(wanted.owner().type(), method.owner().type())
            && suits(method, wanted)
            && !givesWayToOwnFunction(method)) {
          found.add(method);
        }
      }
    }
    return found;
  }

  /** An abstract method that a function here is about to implement is no rival of that function. */
  private boolean givesWayToOwnFunction(MethodInfo method) {
    if (!method.isAbstract()
        || heir.declares(method)
        || !hierarchy.isInterface(method.owner().type())) {
      return false;
    }
    for (MethodInfo own : heir.info().members().methods(method.name())) {
      if (AbstractMethods.isVirtual(own) && suits(own, method)) {
        return true;
      }
    }
    return false;
  }

  /** {@return whether a supertype that has the method also has a narrower one of its name} */
  boolean hasOverloadAbove(MethodInfo wanted) {
    for (MethodInfo method : members.all(heir.type(), wanted.name())) {
      if (heir.inherits(method)
          && !method.isStatic()
          && members.isBelow(method, wanted)
          && suits(method, wanted)) {
        return true;
      }
    }
    return false;
  }

  /** {@return the methods that supertypes bridge to, without those that a nearer one replaces} */
  List<MethodInfo> established(MethodInfo wanted) {
    List<MethodInfo> all = members.all(heir.type(), wanted.name());
    List<MethodInfo> found = new ArrayList<>();
    for (MethodInfo method : all) {
      if (AbstractMethods.isVirtual(method)
          && !method.flags().has(Flag.SYNTHETIC)
          && members.isBelow(method, wanted)
          && suits(method, wanted)
          && hasBridge(method.owner(), wanted, all)) {
        found.add(method);
      }
    }
    List<MethodInfo> nearest = new ArrayList<>();
    for (MethodInfo method : found) {
      if (found.stream().noneMatch(other -> members.isBelow(other, method))) {
        nearest.add(method);
      }
    }
    return nearest;
  }

  private static boolean hasBridge(ClassSymbol owner, MethodInfo wanted, List<MethodInfo> all) {
    for (MethodInfo bridge : all) {
      if (bridge.flags().has(Flag.BRIDGE)
          && bridge.owner().equals(owner)
          && bridge.parameterTypes().equals(wanted.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  /** {@return whether a superclass has a bridge of this signature, for whichever interface} */
  boolean isBridgedInSuperclass(MethodInfo wanted) {
    for (MethodInfo twin : members.all(heir.type(), wanted.name())) {
      if (twin.parameterTypes().equals(wanted.parameterTypes())
          && twin.result().equals(wanted.result())
          && hierarchy.isInterface(twin.owner().type())) {
        for (MethodInfo method : established(twin)) {
          if (!hierarchy.isInterface(method.owner().type())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /**
   * {@return the superclasses' methods that are not public, yet take the calls of an interface's
   * bridge to the function} The JVM would refuse those calls, so the function needs a new bridge.
   *
   * <pre>
   * interface Text extends G&lt;String&gt; { fun f(String s) {} }  // bridges G's f(T)
   * class Heir extends Base&lt;String&gt; implements Text { fun f(String s) {} }  // Base's f(T) is protected
   * </pre>
   */
  List<MethodInfo> hidingBridge(MethodInfo bridge, MethodInfo function) {
    if (!bridge.flags().has(Flag.BRIDGE)
        || !hierarchy.isInterface(bridge.owner().type())
        || heir.info().isInterface()) {
      return List.of();
    }
    boolean leadsToFunction = false;
    List<MethodInfo> hiding = new ArrayList<>();
    for (MethodInfo other : members.all(heir.type(), bridge.name())) {
      leadsToFunction |=
          other.owner().equals(bridge.owner())
              && other.parameterTypes().equals(function.parameterTypes());
      if (heir.inherits(other)
          && AbstractMethods.isVirtual(other)
          && !other.flags().has(Flag.PUBLIC)
          && other.parameterTypes().equals(bridge.parameterTypes())) {
        hiding.add(other);
      }
    }
    return leadsToFunction ? hiding : List.of();
  }

  /** {@return whether a supertype inherits both, and so has settled what they are to each other} */
  boolean meetEarlier(MethodInfo first, MethodInfo second) {
    return meetIn(first, second, supertype -> !supertype.equals(heir.type()));
  }

  /** {@return whether such a supertype is a compiled one} */
  boolean meetInLibrary(MethodInfo first, MethodInfo second) {
    return meetIn(first, second, supertype -> !members.isSource(supertype.symbol()));
  }

  private boolean meetIn(MethodInfo first, MethodInfo second, Predicate<ClassType> counts) {
    for (Type supertype : hierarchy.supertypes(heir.type())) {
      if (supertype instanceof ClassType named
          && counts.test(named)
          && hierarchy.isSubtype(named, first.owner().type())
          && hierarchy.isSubtype(named, second.owner().type())) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@return whether a superclass's bridge leads to an inherited method that the function
   * overrides} javac calls that method with {@code super}, so the function needs a new bridge.
   *
   * <pre>
   * class Mid extends Base implements G&lt;String&gt; {}  // Java; f(Object) calls super.f(String)
   * class Heir extends Mid { fun String f(String s) -> 'heir' }
   * </pre>
   */
  boolean isSkippedBy(MethodInfo bridge, MethodInfo function) {
    if (!bridge.flags().has(Flag.BRIDGE)
        || members.isSource(bridge.owner())
        || hierarchy.isInterface(bridge.owner().type())) {
      return false;
    }
    List<MethodInfo> targets = new ArrayList<>();
    for (MethodInfo method : members.all(bridge.owner().type(), bridge.name())) {
      if (members.isPublicBodyInClass(method)
          && (method.parameterTypes().equals(bridge.parameterTypes())
              || members.narrows(method, bridge))) {
        targets.add(method);
      }
    }
    // With several overloads, only the bridge's code says which one it calls.
    return !targets.isEmpty()
        && members.isBelow(bridge, targets.getFirst())
        && targets.stream().allMatch(to -> to.parameterTypes().equals(function.parameterTypes()));
  }
}
