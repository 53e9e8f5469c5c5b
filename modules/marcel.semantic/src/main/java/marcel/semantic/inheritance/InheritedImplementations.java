package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Visibility;

/**
 * Which inherited method implements each interface's method that a class leaves alone. There must
 * be only one.
 */
final class InheritedImplementations {
  private final Heir heir;
  private final ClassType type;
  private final Hierarchy hierarchy;
  private final InheritedMembers members;
  private final AbstractMethods abstractMethods;
  private final Overrides overrides;
  private final NarrowerMethods narrowerMethods;
  private final OverrideOrOverload tests;
  private final Substitutions substitutions;
  private final OverrideMistakes mistakes;
  private final List<Overriding> found = new ArrayList<>();

  private final Map<MethodSymbol, MethodInfo> besideOverloads = new HashMap<>();

  InheritedImplementations(
      Heir heir,
      Inheritance.Lookups lookups,
      Overrides overrides,
      NarrowerMethods narrowerMethods,
      OverrideOrOverload tests) {
    this.heir = heir;
    this.type = heir.type();
    this.hierarchy = lookups.hierarchy();
    this.members = lookups.members();
    this.abstractMethods = lookups.abstractMethods();
    this.overrides = overrides;
    this.narrowerMethods = narrowerMethods;
    this.tests = tests;
    this.mistakes = new OverrideMistakes(heir, members);
    this.substitutions = new Substitutions(type.symbol(), hierarchy, lookups.generics());
  }

  /**
   * {@return how the class implements the interfaces' methods that it leaves to another supertype}
   *
   * <pre>
   * class Rank { fun int compareTo(Rank other) -> 0 }
   * class Grade extends Rank implements Comparable {}  // bridges compareTo(Object) to Rank's
   * </pre>
   */
  List<Overriding> pairs() {
    for (MethodInfo wanted : abstractMethods.ofAbstractSupertypes(type)) {
      if (!isOfInterface(wanted) || !heir.inherits(wanted)) {
        continue;
      }
      MethodInfo given = abstractMethods.selected(type, wanted);
      if (overrides.narrows(wanted) || bridgeBySubstitution(given, wanted)) {
        continue;
      }
      checkNothingHides(given);
      if (!heir.declares(given) && !narrowerMethods.isBridgedInSuperclass(wanted)) {
        inherit(given, wanted);
      }
    }
    return found;
  }

  /**
   * {@return whether a superclass's function now implements the method, by its type arguments} That
   * is tried only where the erased types give no answer, so no class changes its meaning.
   */
  private boolean bridgeBySubstitution(MethodInfo selected, MethodInfo wanted) {
    MethodInfo standIn =
        heir.info().isInterface() || heir.declares(selected)
            ? null
            : substitutions.standIn(wanted, members);
    if (standIn == null || overrides.narrows(standIn)) {
      return false;
    }
    MethodInfo body = abstractMethods.selected(type, standIn);
    boolean hasSameParameters = standIn.parameterTypes().equals(wanted.parameterTypes());
    boolean isNeeded;
    if (!isOfInterface(selected)) {
      // A superclass's bridge would pass over this class's function.
      isNeeded = selected.flags().has(Flag.BRIDGE) && heir.declares(body);
    } else if (selected.isAbstract()) {
      isNeeded =
          heir.isConcrete()
              && narrowerMethods.established(wanted).isEmpty()
              && narrowerMethods.possible(wanted).stream().allMatch(standIn::equals);
    } else {
      isNeeded = hasSameParameters;
    }
    if (isNeeded) {
      found.add(
          new Overriding(
              heir.declares(body) ? body : standIn,
              wanted,
              Overriding.Kind.SUBSTITUTED,
              heir.span()));
    }
    return isNeeded;
  }

  /**
   * Finds what implements {@code wanted}: a supertype's bridge, a narrower method, or {@code
   * selected}.
   */
  private void inherit(MethodInfo selected, MethodInfo wanted) {
    boolean isInClass = !selected.isAbstract() && !isOfInterface(selected);
    List<MethodInfo> established = isInClass ? List.of() : narrowerMethods.established(wanted);
    if (!established.isEmpty()) {
      chooseAmong(established, selected, wanted);
      return;
    }
    List<MethodInfo> narrower =
        selected.isAbstract()
            ? narrowerMethods.possible(wanted)
            : replacementsOfDefault(selected, wanted);
    narrower.removeIf(method -> heir.declares(method) || overrides.overloads(wanted));
    MethodInfo given = narrower.isEmpty() ? selected : narrower.getFirst();
    if (narrowerMethods.meetEarlier(given, wanted) || stayOverloads(narrower, wanted)) {
      if (selected.isAbstract() && !narrower.isEmpty()) {
        besideOverloads.put(wanted.symbol(), given);
      }
      return;
    }
    if (narrower.size() > 1) {
      mistakes.rivals(given, narrower.get(1), wanted);
    } else {
      reconcile(given, wanted);
    }
  }

  /**
   * An abstract type need not choose, so what cannot narrow a method is its overload, as in Java.
   *
   * <pre>
   * interface Wide { fun void f(Object o) }
   * interface Text { fun void f(String s) {} }
   * interface Both extends Wide, Text {}  // has two functions
   * </pre>
   */
  private boolean stayOverloads(List<MethodInfo> narrower, MethodInfo wanted) {
    if (narrower.isEmpty() || !tests.mayBeOverloads(narrower, wanted)) {
      return false;
    }
    MethodInfo first = narrower.getFirst();
    return tests.cannotNarrow(narrower, wanted) || (isOfInterface(first) && !first.isAbstract());
  }

  /**
   * As in Java, a superclass's function wins over a generic interface's default. The type arguments
   * must say so: beside {@code G<Integer>}, or a raw {@code G}, it is an overload.
   *
   * <pre>
   * class Base { fun String f(String s) -> 'base' }
   * class Heir extends Base implements G&lt;String&gt; {}  // G has a default f(T), which Base's replaces
   * </pre>
   */
  private List<MethodInfo> replacementsOfDefault(MethodInfo selected, MethodInfo wanted) {
    List<MethodInfo> replacements =
        isOfInterface(selected) ? narrowerMethods.possible(wanted) : new ArrayList<>();
    replacements.removeIf(
        method ->
            isOfInterface(method)
                || !tests.substitutes(method, wanted)
                || !tests.wouldOverrideInJava(method, wanted, selected));
    return replacements;
  }

  private boolean isOfInterface(MethodInfo method) {
    return hierarchy.isInterface(method.owner().type());
  }

  /** Each interface has a bridge of its own, and the JVM will not choose between two defaults. */
  private void chooseAmong(List<MethodInfo> established, MethodInfo given, MethodInfo wanted) {
    MethodInfo first = established.getFirst();
    List<MethodInfo> rivals = new ArrayList<>(established);
    if (!given.isAbstract() && !given.flags().has(Flag.BRIDGE) && !members.isBelow(first, given)) {
      rivals.add(given);
    }
    rivals.removeIf(rival -> narrowerMethods.meetEarlier(first, rival));
    for (MethodInfo rival : rivals) {
      if (!rival.parameterTypes().equals(first.parameterTypes())) {
        mistakes.inheritsBoth(first, rival);
        return;
      }
    }
    if (!rivals.isEmpty()) {
      bridge(wanted, abstractMethods.selected(type, first));
    }
  }

  // The JVM prefers any method of a class to an interface's, even one that it may not call. An
  // abstract one only leaves the choice to a subclass.
  private void checkNothingHides(MethodInfo given) {
    if (given.isAbstract() || !isOfInterface(given) || heir.info().isInterface()) {
      return;
    }
    for (MethodInfo other : members.all(type, given.name())) {
      if (AbstractMethods.isVirtual(other)
          && !other.flags().has(Flag.SYNTHETIC)
          && !heir.declares(other)
          && !isOfInterface(other)
          && other.parameterTypes().equals(given.parameterTypes())) {
        if (!heir.inherits(other)) {
          found.add(new Overriding(given, other, Overriding.Kind.FORWARDED_DEFAULT, heir.span()));
        } else if (heir.isConcrete() || !other.isAbstract()) {
          checkCanStandFor(other, given);
        }
      }
    }
  }

  private void checkCanStandFor(MethodInfo inClass, MethodInfo given) {
    if (!inClass.flags().has(Flag.PUBLIC)) {
      mistakes.cannotImplement(inClass, "is " + Visibility.of(inClass.flags()), given);
    } else if (inClass.isAbstract() || !narrowerMethods.meetEarlier(inClass, given)) {
      mistakes.cannotImplement(inClass, "gives " + inClass.result(), given);
    }
  }

  /** Lets {@code given} implement {@code wanted}, or reports why it cannot. */
  private void reconcile(MethodInfo given, MethodInfo wanted) {
    if (isOfInterface(given) && !(given.isAbstract() && wanted.isAbstract())) {
      if (!isSuperseded(wanted)) {
        mistakes.inheritsBoth(given, wanted);
      }
      return;
    }
    for (MethodInfo other : members.all(type, wanted.name())) {
      if (heir.inherits(other)
          && other.isStatic()
          && other.parameterTypes().equals(wanted.parameterTypes())) {
        mistakes.cannotImplement(other, "is static", wanted);
        return;
      }
    }
    if (given.flags().has(Flag.PUBLIC)) {
      bridge(wanted, given);
    } else {
      mistakes.cannotImplement(given, "is " + Visibility.of(given.flags()), wanted);
    }
  }

  /**
   * An interface's method conflicts with none once a nearer interface overrides it, or a superclass
   * declares it abstract.
   */
  private boolean isSuperseded(MethodInfo wanted) {
    for (MethodInfo other : members.all(type, wanted.name())) {
      if (heir.inherits(other)
          && AbstractMethods.isVirtual(other)
          && other.parameterTypes().equals(wanted.parameterTypes())
          && (isOfInterface(other)
              ? members.isBelow(other, wanted)
              : other.isAbstract() && !heir.isConcrete())) {
        return true;
      }
    }
    return false;
  }

  private void bridge(MethodInfo wanted, MethodInfo given) {
    // If a bridge's result does not fit, the JVM finds the default by its own descriptor.
    boolean isOptional = given.flags().has(Flag.BRIDGE) && !wanted.isAbstract();
    Overriding.Kind kind = isOptional ? Overriding.Kind.IF_AGREEING : Overriding.Kind.INHERITED;
    found.add(new Overriding(given, wanted, kind, heir.span()));
  }

  /**
   * {@return the abstract methods that nothing narrows, each with an overload that might seem to}
   */
  Map<MethodSymbol, MethodInfo> besideOverloads() {
    return besideOverloads;
  }
}
