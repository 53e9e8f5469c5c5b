package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import marcel.parser.Cst;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/** Finds the inherited methods that a class's own functions override. */
final class Overrides {
  private final Heir heir;
  private final Hierarchy hierarchy;
  private final InheritedMembers members;
  private final AbstractMethods abstractMethods;
  private final Predicate<ClassSymbol> isMarcel;
  private final NarrowerMethods narrowerMethods;
  private final OverrideOrOverload tests;
  private final OverrideMistakes mistakes;
  private final List<Overriding> found = new ArrayList<>();
  private final Set<MethodSymbol> narrowed = new HashSet<>();
  private final Set<MethodSymbol> overloaded = new HashSet<>();
  private final List<Cst.Name> overridingNothing = new ArrayList<>();

  /** For a function, the superclass's method that it would override if it said so. */
  private final IdentityHashMap<Heir.Method, MethodInfo> unmarked = new IdentityHashMap<>();

  Overrides(
      Heir heir,
      Inheritance.Lookups lookups,
      NarrowerMethods narrowerMethods,
      OverrideOrOverload tests) {
    this.heir = heir;
    this.hierarchy = lookups.hierarchy();
    this.members = lookups.members();
    this.abstractMethods = lookups.abstractMethods();
    this.isMarcel = lookups.isMarcel();
    this.narrowerMethods = narrowerMethods;
    this.tests = tests;
    this.mistakes = new OverrideMistakes(heir, members);
    for (Heir.Method function : heir.functions()) {
      addFor(function);
    }
  }

  List<Overriding> found() {
    return found;
  }

  /** {@return whether a function of the class implements this method with narrower parameters} */
  boolean narrows(MethodInfo inherited) {
    return narrowed.contains(inherited.symbol());
  }

  /** {@return whether the class's functions cannot narrow this method, and so overload it} */
  boolean overloads(MethodInfo inherited) {
    return overloaded.contains(inherited.symbol());
  }

  /** {@return whether it reported a function that says {@code override} and overrides nothing} */
  boolean reportFalseOverrides() {
    overridingNothing.forEach(mistakes::overridesNothing);
    return !overridingNothing.isEmpty();
  }

  private void addFor(Heir.Method function) {
    MethodInfo method = function.info();
    boolean overrides = false;
    for (MethodInfo inherited : members.all(heir.type(), method.name())) {
      Overriding.Kind kind = heir.inherits(inherited) ? kind(function, inherited) : null;
      if (kind != null) {
        found.add(new Overriding(method, inherited, kind, function.name().span()));
        // One static method only hides another.
        overrides |= !(method.isStatic() && inherited.isStatic());
      }
    }
    MethodInfo missed = unmarked.remove(function);
    if (missed != null && !takesCallsOf(method, missed)) {
      mistakes.onlyOverloads(function, missed);
    }
    if (function.saysOverride()
        && !overrides
        && !method.parameterTypes().contains(PseudoType.ERROR)) {
      overridingNothing.add(function.name());
    }
  }

  /**
   * A bridge that it has for an interface takes a superclass's calls too, if the parameters match.
   */
  private boolean takesCallsOf(MethodInfo method, MethodInfo inherited) {
    for (Overriding other : found) {
      if (other.method().equals(method)
          && other.inherited().parameterTypes().equals(inherited.parameterTypes())) {
        return true;
      }
    }
    return false;
  }

  /** {@return how the function overrides the inherited method; null if it does not} */
  private Overriding.@Nullable Kind kind(Heir.Method function, MethodInfo inherited) {
    if (inherited.parameterTypes().equals(function.info().parameterTypes())) {
      // Nobody asked a script to extend Script, so `fun void run()` is a function of its own.
      boolean isUnasked =
          heir.isScript()
              && !function.saysOverride()
              && inherited.owner().equals(CoreTypes.SCRIPT.symbol());
      return isUnasked ? Overriding.Kind.IF_AGREEING : Overriding.Kind.DECLARED;
    }
    Overriding.Kind kind =
        hierarchy.isInterface(inherited.owner().type())
            ? kindOfNarrowing(function, inherited)
            : kindOfSubstituting(function, inherited);
    if (kind != null && !narrowed.add(inherited.symbol())) {
      mistakes.narrowedTwice(function, inherited);
    }
    return kind;
  }

  /**
   * A superclass's method is overridden with its type arguments put in, if it is abstract or the
   * function asks to. Otherwise the function is an overload, and programs rely on that.
   *
   * <pre>
   * class Names extends ArrayList&lt;String&gt; { override fun bool add(String name) -> … }
   * </pre>
   */
  private Overriding.@Nullable Kind kindOfSubstituting(Heir.Method function, MethodInfo inherited) {
    if (!AbstractMethods.isVirtual(function.info())
        || inherited.isStatic()
        || !tests.substitutes(function.info(), inherited)) {
      return null;
    }
    MethodInfo selected = abstractMethods.selected(heir.type(), inherited);
    if (heir.declares(selected)) {
      return null;
    }
    if (asksToNarrow(function) || (selected.isAbstract() && heir.isConcrete())) {
      return Overriding.Kind.DECLARED;
    }
    if (selected.isAbstract()) {
      return Overriding.Kind.IF_AGREEING;
    }
    if (selected.flags().has(Flag.BRIDGE)
        || selected.flags().has(Flag.FINAL)
        || (function.saysOverride() && overridesExactlyInSuperclass(function))) {
      return null;
    }
    // This `override` is true of an interface's method too. Below a Java class programs rely on its
    // meaning only that, but none is older than the type parameters of a Marcel class.
    if (function.saysOverride() && isMarcel.test(inherited.owner())) {
      return Overriding.Kind.DECLARED;
    }
    unmarked.putIfAbsent(function, inherited);
    return null;
  }

  private boolean overridesExactlyInSuperclass(Heir.Method function) {
    return withSameParameters(function)
        .anyMatch(twin -> !hierarchy.isInterface(twin.owner().type()));
  }

  /** {@return the inherited methods that have the function's own parameters} */
  private Stream<MethodInfo> withSameParameters(Heir.Method function) {
    return members.all(heir.type(), function.info().name()).stream()
        .filter(heir::inherits)
        .filter(other -> other.parameterTypes().equals(function.info().parameterTypes()));
  }

  /**
   * An interface's method is implemented with narrower parameters, if the function asks to or
   * nothing else gives it a body.
   *
   * <pre>
   * class Money implements Comparable { fun int compareTo(Money other) -> … }
   * </pre>
   */
  private Overriding.@Nullable Kind kindOfNarrowing(Heir.Method function, MethodInfo inherited) {
    MethodInfo method = function.info();
    if (!AbstractMethods.isVirtual(method) || !narrowerMethods.suits(method, inherited)) {
      return null;
    }
    MethodInfo selected = abstractMethods.selected(heir.type(), inherited);
    if (heir.declares(selected)
        || selected.owner().equals(CoreTypes.OBJECT.symbol())
        || selected.flags().has(Flag.FINAL)) {
      return null;
    }
    if (asksToNarrow(function)) {
      return Overriding.Kind.DECLARED;
    }
    if (narrowerMethods.isSkippedBy(selected, method)
        || overridesAll(method, narrowerMethods.hidingBridge(selected, method))) {
      return Overriding.Kind.IF_AGREEING;
    }
    if (isImplementedOtherwise(inherited)) {
      return null;
    }
    if (selected.isAbstract()) {
      List<MethodInfo> own = narrowerMethods.possible(inherited);
      own.removeIf(other -> !heir.declares(other));
      if (own.size() > 1 && own.stream().anyMatch(other -> tests.substitutes(other, inherited))) {
        return tests.substitutes(method, inherited) ? Overriding.Kind.DECLARED : null;
      }
      if (tests.mayBeOverloads(own, inherited) && tests.cannotNarrow(own, inherited)) {
        overloaded.add(inherited.symbol());
        return null;
      }
      return Overriding.Kind.DECLARED;
    }
    return tests.wouldOverrideInJava(method, inherited, selected)
        ? Overriding.Kind.IF_AGREEING
        : null;
  }

  /**
   * A bridge takes the calls of every method with its parameters. So {@code f(String)} may replace
   * the {@code f(T)} of a {@code Base<String>}, but not that of a {@code Base<Integer>}.
   */
  private boolean overridesAll(MethodInfo method, List<MethodInfo> replaced) {
    for (MethodInfo other : replaced) {
      if (other.flags().has(Flag.FINAL)
          || !(other.flags().has(Flag.BRIDGE) || tests.substitutes(method, other))) {
        return false;
      }
    }
    return !replaced.isEmpty();
  }

  /**
   * Where a function overrides a method of its own parameters, {@code override} says only that.
   *
   * <pre>
   * interface Log { fun void add(Object o); fun void add(String s) }
   * class Quiet implements Log { override fun void add(String s) {} }  // add(Object) is missing
   * </pre>
   */
  private boolean asksToNarrow(Heir.Method function) {
    return function.saysOverride() && withSameParameters(function).findAny().isEmpty();
  }

  /** {@return whether a supertype narrows the method already, or a function here asks to} */
  private boolean isImplementedOtherwise(MethodInfo inherited) {
    if (!narrowerMethods.established(inherited).isEmpty()
        || narrowerMethods.isBridgedInSuperclass(inherited)) {
      return true;
    }
    for (MethodInfo other : narrowerMethods.possible(inherited)) {
      if (narrowerMethods.meetEarlier(other, inherited)) {
        return true;
      }
    }
    for (Heir.Method other : heir.functions()) {
      if (other.info().name().equals(inherited.name())
          && asksToNarrow(other)
          && narrowerMethods.suits(other.info(), inherited)) {
        return true;
      }
    }
    return false;
  }
}
