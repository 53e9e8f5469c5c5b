package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import marcel.semantic.lookup.DefaultValue;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldInfo;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Visibility;
import org.jspecify.annotations.Nullable;

/** The members that a type declares or inherits, whoever may use them. */
public final class InheritedMembers {
  private final Hierarchy hierarchy;
  private final Predicate<ClassSymbol> isSource;
  private final Map<Type, Map<String, List<MethodInfo>>> allByType = new ConcurrentHashMap<>();
  private final Map<Type, Map<String, List<MethodInfo>>> visibleByType = new ConcurrentHashMap<>();

  public InheritedMembers(Hierarchy hierarchy, Predicate<ClassSymbol> isSource) {
    this.isSource = isSource;
    this.hierarchy = hierarchy;
  }

  boolean isSource(ClassSymbol type) {
    return isSource.test(type);
  }

  /** {@return the nearest field of this name, or null} */
  public @Nullable FieldInfo field(Type type, String name) {
    FieldInfo hidden = null;
    for (Type supertype : hierarchy.supertypes(type)) {
      ClassInfo info = hierarchy.info(supertype);
      FieldInfo field = info == null ? null : info.members().field(name);
      if (field == null || field.flags().has(Flag.SYNTHETIC)) {
        continue;
      }
      // A private field is not inherited, yet it hides those above it.
      boolean covered = hidden != null && hierarchy.isSubtype(hidden.owner().type(), supertype);
      if (supertype.equals(type) || (!field.flags().has(Flag.PRIVATE) && !covered)) {
        return field;
      }
      hidden = hidden == null ? field : hidden;
    }
    return hidden;
  }

  /** {@return the methods of this name that source can call, without those that are overridden} */
  public List<MethodInfo> methods(Type type, String name) {
    Map<String, List<MethodInfo>> byName = rememberedFor(type, visibleByType);
    List<MethodInfo> methods = byName.get(name);
    if (methods == null) {
      methods = visible(all(type, name));
      byName.put(name, methods);
    }
    return methods;
  }

  /** {@return every method of this name in the type and its supertypes, bridges too} */
  public List<MethodInfo> all(Type type, String name) {
    Map<String, List<MethodInfo>> byName = rememberedFor(type, allByType);
    List<MethodInfo> methods = byName.get(name);
    if (methods == null) {
      methods = collect(type, name);
      byName.put(name, methods);
    }
    return methods;
  }

  private static Map<String, List<MethodInfo>> rememberedFor(
      Type type, Map<Type, Map<String, List<MethodInfo>>> byType) {
    Map<String, List<MethodInfo>> byName = byType.get(type);
    return byName != null ? byName : byType.computeIfAbsent(type, _ -> new ConcurrentHashMap<>());
  }

  private List<MethodInfo> collect(Type type, String name) {
    List<MethodInfo> methods = new ArrayList<>();
    for (Type supertype : hierarchy.supertypes(type)) {
      ClassInfo info = hierarchy.info(supertype);
      if (info == null) {
        continue;
      }
      for (MethodInfo method : info.members().methods(name)) {
        // An interface keeps its static methods to itself.
        if (!method.isStatic() || !info.isInterface() || supertype.equals(type)) {
          methods.add(method);
        }
      }
    }
    return List.copyOf(methods);
  }

  private List<MethodInfo> visible(List<MethodInfo> all) {
    if (all.isEmpty()) {
      return all;
    }
    List<MethodInfo> visible = new ArrayList<>();
    for (MethodInfo method : all) {
      if (!method.flags().has(Flag.SYNTHETIC)) {
        addUnlessOverridden(method, visible);
      }
    }
    visible.removeIf(method -> isBehindBridge(method, all));
    visible.replaceAll(method -> withInheritedDefaults(method, all));
    return List.copyOf(visible);
  }

  /** Of the methods with equal parameters just one stays, and in a tie the earlier. */
  private void addUnlessOverridden(MethodInfo method, List<MethodInfo> visible) {
    for (int i = 0; i < visible.size(); i++) {
      if (visible.get(i).parameterTypes().equals(method.parameterTypes())) {
        if (!takesPrecedence(method, visible.get(i))) {
          return;
        }
        visible.remove(i);
        break;
      }
    }
    visible.add(method);
  }

  /** An override with no default values of its own has those of the method that it overrides. */
  private MethodInfo withInheritedDefaults(MethodInfo method, List<MethodInfo> all) {
    if (all.size() == 1 || method.isStatic() || DefaultValue.anyIn(method)) {
      return method;
    }
    for (MethodInfo original : all) {
      if (AbstractMethods.isVirtual(original)
          && DefaultValue.anyIn(original)
          && (original.parameterTypes().equals(method.parameterTypes())
              || (original.isAbstract()
                  && hierarchy.isInterface(original.owner().type())
                  && isBelow(method, original)
                  && mayImplement(method, original, all)))) {
        return DefaultValue.lend(original, method);
      }
    }
    return method;
  }

  /**
   * A bridge with another result leads to this very method, and not to an overload of it.
   *
   * <pre>
   * class Base { fun String f(Object o) -> 'base' }
   * class Heir extends Base implements Wide { fun f(String s) {} }  // bridges Wide's Object f(Object)
   * </pre>
   */
  private boolean isBehindBridge(MethodInfo method, List<MethodInfo> all) {
    for (MethodInfo bridge : all) {
      if (isBridgeOver(bridge, method)
          && forwardsToNarrower(bridge, method, all)
          && !passesOver(bridge, all)) {
        return true;
      }
    }
    return false;
  }

  /**
   * {@return whether a superclass has a body with the bridge's parameters that stays in force} A
   * bridge to narrower parameters would have a twin for that body's result.
   */
  private boolean passesOver(MethodInfo bridge, List<MethodInfo> all) {
    for (MethodInfo body : all) {
      if (body.parameterTypes().equals(bridge.parameterTypes())
          && isPublicBodyInClass(body)
          && isBelow(bridge, body)
          && all.stream().noneMatch(twin -> isBridgeOver(twin, body))) {
        return true;
      }
    }
    return false;
  }

  private boolean isBridgeOver(MethodInfo bridge, MethodInfo method) {
    return bridge.flags().has(Flag.BRIDGE)
        && bridge.parameterTypes().equals(method.parameterTypes())
        && bridge.result().equals(method.result())
        && isBelow(bridge, method);
  }

  boolean isPublicBodyInClass(MethodInfo method) {
    return AbstractMethods.isVirtual(method)
        && method.flags().has(Flag.PUBLIC)
        && !method.flags().has(Flag.SYNTHETIC)
        && !method.isAbstract()
        && !hierarchy.isInterface(method.owner().type());
  }

  /** {@return whether the two are one method to the JVM} */
  static boolean isSame(MethodInfo first, MethodInfo second) {
    return first.symbol().equals(second.symbol()) && first.result().equals(second.result());
  }

  /**
   * String's bridge {@code compareTo(Object)} leads to its {@code compareTo(String)}, and so hides
   * Comparable's method: {@code 'a'.compareTo(1)} is an error.
   */
  private boolean forwardsToNarrower(MethodInfo bridge, MethodInfo method, List<MethodInfo> all) {
    if (!canBeHiddenBy(bridge, method)) {
      return false;
    }
    for (MethodInfo narrower : all) {
      if (narrower.owner().equals(bridge.owner())
          && !narrower.flags().has(Flag.SYNTHETIC)
          && AbstractMethods.isVirtual(narrower)
          && (isSource(bridge.owner())
              ? mayImplement(narrower, method, all)
              : narrows(narrower, bridge))) {
        return true;
      }
    }
    return false;
  }

  /**
   * javac also writes a bridge to make a hidden class's method public, as for StringBuilder's
   * {@code length()}; that one hides nothing. Beside its source, a narrowing class leaves a method
   * that has a body callable as it was declared, and programs rely on that.
   */
  private boolean canBeHiddenBy(MethodInfo bridge, MethodInfo method) {
    ClassInfo owner = hierarchy.info(method.owner().type());
    return owner != null
        && (isSource(bridge.owner())
            ? owner.isInterface() && method.isAbstract()
            : owner.flags().has(Flag.PUBLIC));
  }

  /** {@return whether, of two methods with equal parameters, the first is the one that counts} */
  boolean takesPrecedence(MethodInfo first, MethodInfo second) {
    if (givesWay(second, first)) {
      return true;
    } else if (givesWay(first, second)) {
      return false;
    }
    if (first.owner().equals(second.owner())) {
      return second.flags().has(Flag.BRIDGE) && !first.flags().has(Flag.BRIDGE);
    }
    boolean firstInClass = !hierarchy.isInterface(first.owner().type());
    boolean secondInClass = !hierarchy.isInterface(second.owner().type());
    if (firstInClass != secondInClass) {
      MethodInfo inClass = firstInClass ? first : second;
      MethodInfo inInterface = firstInClass ? second : first;
      boolean classWins =
          inClass.flags().has(Flag.PUBLIC) && !hasNarrowerResult(inInterface, inClass);
      return firstInClass == classWins;
    }
    return isBelow(first, second) || (!isBelow(second, first) && hasNarrowerResult(first, second));
  }

  /** A bridge leads to the method with the narrower result, unless that one is less visible. */
  private boolean givesWay(MethodInfo bridge, MethodInfo method) {
    return bridge.flags().has(Flag.BRIDGE)
        && hasNarrowerResult(method, bridge)
        && !Visibility.of(method.flags()).isNarrowerThan(Visibility.of(bridge.flags()));
  }

  private boolean hasNarrowerResult(MethodInfo first, MethodInfo second) {
    return !first.result().equals(second.result())
        && hierarchy.isSubtype(first.result(), second.result());
  }

  /** {@return whether the first method's owner is a proper subtype of the second's} */
  boolean isBelow(MethodInfo first, MethodInfo second) {
    return !first.owner().equals(second.owner())
        && hierarchy.isSubtype(first.owner().type(), second.owner().type());
  }

  /**
   * {@return whether a method can implement an interface's by narrowing its parameters} It cannot
   * where the interface has an overload of its own for them.
   *
   * @param all the methods of this name that the implementing class declares or inherits
   */
  boolean mayImplement(MethodInfo method, MethodInfo inherited, List<MethodInfo> all) {
    if (!narrows(method, inherited)) {
      return false;
    }
    for (MethodInfo overload : all) {
      if (AbstractMethods.isVirtual(overload)
          && !overload.flags().has(Flag.SYNTHETIC)
          && overload.parameterTypes().equals(method.parameterTypes())
          && hierarchy.isSubtype(inherited.owner().type(), overload.owner().type())) {
        return false;
      }
    }
    return true;
  }

  /** {@return whether the first method's parameters are the second's, some of them narrowed} */
  boolean narrows(MethodInfo first, MethodInfo second) {
    List<Type> narrow = first.parameterTypes();
    List<Type> wide = second.parameterTypes();
    if (narrow.size() != wide.size() || narrow.equals(wide)) {
      return false;
    }
    for (int i = 0; i < narrow.size(); i++) {
      if (!hierarchy.isSubtype(narrow.get(i), wide.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** {@return every method that the type and its supertypes declare, for suggestions} */
  public List<MethodInfo> allMethods(Type type) {
    List<MethodInfo> methods = new ArrayList<>();
    for (Type supertype : hierarchy.supertypes(type)) {
      ClassInfo info = hierarchy.info(supertype);
      methods.addAll(info == null ? List.of() : info.members().methods());
    }
    return methods;
  }

  /** {@return every field that the type and its supertypes declare, for suggestions} */
  public List<FieldInfo> allFields(Type type) {
    List<FieldInfo> fields = new ArrayList<>();
    for (Type supertype : hierarchy.supertypes(type)) {
      ClassInfo info = hierarchy.info(supertype);
      fields.addAll(info == null ? List.of() : info.members().fields());
    }
    return fields;
  }
}
