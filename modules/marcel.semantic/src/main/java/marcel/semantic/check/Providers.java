package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.semantic.lookup.AbstractMethods;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;

/**
 * The supertypes that already implement an interface's method by narrowing its parameters. A
 * compiled one has a bridge to say so, and one in source will get it, so both are read alike here.
 */
final class Providers {
  private final Rules rules;
  private final ClassType type;

  Providers(Rules rules, ClassType type) {
    this.rules = rules;
    this.type = type;
  }

  /** {@return the narrower methods, without those whose owner another's owner extends} */
  List<MethodInfo> narrowing(MethodInfo wanted) {
    List<MethodInfo> all = rules.members.all(type, wanted.name());
    List<MethodInfo> found = new ArrayList<>();
    for (MethodInfo method : all) {
      if (AbstractMethods.isVirtual(method)
          && !method.flags().has(Flag.SYNTHETIC)
          && !method.owner().equals(type.symbol())
          && rules.members.isBelow(method, wanted)
          && rules.members.mayImplement(method, wanted, all)
          && isBridgedTo(method, wanted, all)) {
        found.add(method);
      }
    }
    List<MethodInfo> nearest = new ArrayList<>();
    for (MethodInfo method : found) {
      if (found.stream().noneMatch(other -> rules.members.isBelow(other, method))) {
        nearest.add(method);
      }
    }
    return nearest;
  }

  /** {@return whether a superclass has a bridge of this signature, for whichever interface} */
  boolean isBridgedInClass(MethodInfo wanted) {
    for (MethodInfo twin : rules.members.all(type, wanted.name())) {
      if (twin.parameterTypes().equals(wanted.parameterTypes())
          && twin.result().equals(wanted.result())
          && rules.hierarchy.isInterface(twin.owner().type())) {
        for (MethodInfo method : narrowing(twin)) {
          if (!rules.hierarchy.isInterface(method.owner().type())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** {@return whether a supertype inherits both, and so has settled what they are to each other} */
  boolean meetEarlier(MethodInfo first, MethodInfo second) {
    for (Type supertype : rules.hierarchy.supertypes(type)) {
      if (!supertype.equals(type)
          && rules.hierarchy.isSubtype(supertype, first.owner().type())
          && rules.hierarchy.isSubtype(supertype, second.owner().type())) {
        return true;
      }
    }
    return false;
  }

  private boolean isBridgedTo(MethodInfo method, MethodInfo wanted, List<MethodInfo> all) {
    if (rules.hierarchy.table().isSource(method.owner())) {
      return rules.abstractMethods.selected(method.owner().type(), wanted).isAbstract()
          && !isAnOverload(method, wanted, all);
    }
    for (MethodInfo bridge : all) {
      if (bridge.flags().has(Flag.BRIDGE)
          && bridge.owner().equals(method.owner())
          && bridge.parameterTypes().equals(wanted.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  /** Below a supertype that narrows it to other parameters, a function is an overload. */
  private boolean isAnOverload(MethodInfo method, MethodInfo wanted, List<MethodInfo> all) {
    boolean isNarrowedAbove = false;
    for (MethodInfo above : all) {
      if (AbstractMethods.isVirtual(above)
          && rules.members.isBelow(method, above)
          && rules.members.isBelow(above, wanted)
          && rules.members.mayImplement(above, wanted, all)) {
        if (above.parameterTypes().equals(method.parameterTypes())) {
          return false;
        }
        isNarrowedAbove = true;
      }
    }
    return isNarrowedAbove;
  }
}
