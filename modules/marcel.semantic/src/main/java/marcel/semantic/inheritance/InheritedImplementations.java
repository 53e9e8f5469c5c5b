package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Problem;
import marcel.semantic.report.MethodWording;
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
  private final Substitutions substitutions;
  private final List<Overriding> found = new ArrayList<>();

  private final Map<MethodSymbol, MethodInfo> besideOverloads = new HashMap<>();

  InheritedImplementations(
      Heir heir,
      Inheritance.Lookups lookups,
      Overrides overrides,
      NarrowerMethods narrowerMethods) {
    this.heir = heir;
    this.type = heir.type();
    this.hierarchy = lookups.hierarchy();
    this.members = lookups.members();
    this.abstractMethods = lookups.abstractMethods();
    this.overrides = overrides;
    this.narrowerMethods = narrowerMethods;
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
      if (!hierarchy.isInterface(wanted.owner().type()) || !heir.inherits(wanted)) {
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
      heir.report()
          .fail(
              Problem.AMBIGUOUS,
              heir.span(),
              "both "
                  + MethodWording.withOwner(given)
                  + " and "
                  + MethodWording.withOwner(narrower.get(1))
                  + " could implement "
                  + MethodWording.withOwner(wanted),
              "choose with a function of its own");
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
    if (narrower.isEmpty() || !overrides.mayBeOverloads(narrower, wanted)) {
      return false;
    }
    MethodInfo first = narrower.getFirst();
    return overrides.cannotNarrow(narrower, wanted)
        || (isOfInterface(first) && !first.isAbstract());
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
    List<MethodInfo> found =
        isOfInterface(selected) ? narrowerMethods.possible(wanted) : new ArrayList<>();
    found.removeIf(
        method ->
            isOfInterface(method)
                || !overrides.substitutes(method, wanted)
                || !overrides.wouldOverrideInJava(method, wanted, selected));
    return found;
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
        inheritsBoth(first, rival);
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
    if (given.isAbstract()
        || !hierarchy.isInterface(given.owner().type())
        || heir.info().isInterface()) {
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
      cannotImplement(inClass, "is " + Visibility.of(inClass.flags()), given);
    } else if (inClass.isAbstract() || !narrowerMethods.meetEarlier(inClass, given)) {
      cannotImplement(inClass, "gives " + inClass.result(), given);
    }
  }

  private void cannotImplement(MethodInfo method, String reason, MethodInfo wanted) {
    heir.report()
        .error(
            Problem.INVALID_OVERRIDE,
            heir.span(),
            MethodWording.withOwner(method)
                + " "
                + reason
                + ", so it cannot implement "
                + MethodWording.withOwner(wanted)
                + " in "
                + type);
  }

  private void reconcile(MethodInfo given, MethodInfo wanted) {
    if (isOfInterface(given) && !(given.isAbstract() && wanted.isAbstract())) {
      if (!isSuperseded(wanted)) {
        inheritsBoth(given, wanted);
      }
      return;
    }
    for (MethodInfo other : members.all(type, wanted.name())) {
      if (heir.inherits(other)
          && other.isStatic()
          && other.parameterTypes().equals(wanted.parameterTypes())) {
        cannotImplement(other, "is static", wanted);
        return;
      }
    }
    if (given.flags().has(Flag.PUBLIC)) {
      bridge(wanted, given);
    } else {
      cannotImplement(given, "is " + Visibility.of(given.flags()), wanted);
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

  private void inheritsBoth(MethodInfo first, MethodInfo second) {
    heir.report()
        .fail(
            Problem.INVALID_OVERRIDE,
            heir.span(),
            both(type, first, second),
            "choose with a function of its own, which may call '"
                + first.owner().type()
                + ".super."
                + first.name()
                + "(…)'");
  }

  static String both(ClassType type, MethodInfo first, MethodInfo second) {
    return type
        + " inherits both "
        + MethodWording.withOwner(first)
        + " and "
        + MethodWording.withOwner(second);
  }

  /**
   * {@return the abstract methods that nothing narrows, each with an overload that might seem to}
   */
  Map<MethodSymbol, MethodInfo> besideOverloads() {
    return besideOverloads;
  }
}
