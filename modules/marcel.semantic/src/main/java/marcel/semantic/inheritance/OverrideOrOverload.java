package marcel.semantic.inheritance;

import java.util.List;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;

/**
 * A method with narrower parameters than an inherited one may override it, or only overload it.
 * Where the source does not say which, these are the tests.
 *
 * <pre>
 * class Money implements Comparable&lt;Money&gt; { fun int compareTo(Money m) -> … }  // overrides
 * class Point { fun bool equals(Point p) -> … }                                 // overloads
 * </pre>
 */
final class OverrideOrOverload {
  private final Heir heir;
  private final Hierarchy hierarchy;
  private final InheritedMembers members;
  private final Generics generics;
  private final NarrowerMethods narrowerMethods;
  private final Substitutions substitutions;
  private final OverrideAgreement agreement;

  OverrideOrOverload(Heir heir, Inheritance.Lookups lookups, NarrowerMethods narrowerMethods) {
    this.heir = heir;
    this.hierarchy = lookups.hierarchy();
    this.members = lookups.members();
    this.generics = lookups.generics();
    this.narrowerMethods = narrowerMethods;
    this.substitutions = new Substitutions(heir.info().symbol(), hierarchy, generics);
    this.agreement = new OverrideAgreement(hierarchy, MethodResults.DECLARED);
  }

  /**
   * {@return whether the method's parameters are the inherited one's, with type arguments put in}
   */
  boolean substitutes(MethodInfo method, MethodInfo inherited) {
    return members.narrows(method, inherited)
        && parametersHere(method).equals(parametersHere(inherited));
  }

  private List<Type> parametersHere(MethodInfo method) {
    return heir.declares(method) ? method.parameterTypes() : substitutions.parameters(method);
  }

  /** {@return whether Java would take these as overloads, and leave the method to a subclass} */
  boolean mayBeOverloads(List<MethodInfo> narrower, MethodInfo inherited) {
    return !heir.isConcrete()
        && narrower.stream().noneMatch(method -> narrowsOnlyTypeVariables(method, inherited));
  }

  /** {@return whether there are several, or the one does not fit all that it would narrow} */
  boolean cannotNarrow(List<MethodInfo> narrower, MethodInfo inherited) {
    if (narrower.size() != 1) {
      return !narrower.isEmpty();
    }
    for (MethodInfo wide : members.all(heir.type(), inherited.name())) {
      if (heir.inherits(wide)
          && hierarchy.isInterface(wide.owner().type())
          && wide.parameterTypes().equals(inherited.parameterTypes())
          && narrowerMethods.suits(narrower.getFirst(), wide)
          && agreement.objection(narrower.getFirst(), wide, heir.span()) != null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where the method has a body already, only what would override it in Java does so unasked:
   * {@code visitFile(Path)} for {@code visitFile(T)}. Anything else is an overload, and so is one
   * more function beside the overloads of a body that is written for any {@code Object}.
   */
  boolean wouldOverrideInJava(MethodInfo method, MethodInfo inherited, MethodInfo body) {
    boolean isExact = substitutes(method, inherited);
    if (!isExact && !narrowsOnlyTypeVariables(method, inherited)) {
      return false;
    }
    if (!narrowsOnlyTypeVariables(method, body) && narrowerMethods.hasOverloadAbove(inherited)) {
      return false;
    }
    return (isExact || narrowerMethods.possible(inherited).size() == 1)
        && agreement.objection(method, inherited, heir.span()) == null;
  }

  private boolean narrowsOnlyTypeVariables(MethodInfo method, MethodInfo wide) {
    for (int i = 0; i < method.parameters().size(); i++) {
      if (!method.parameterTypes().get(i).equals(wide.parameterTypes().get(i))
          && !(generics.signature(wide).parameters().get(i) instanceof KnownType.Variable)) {
        return false;
      }
    }
    return true;
  }
}
