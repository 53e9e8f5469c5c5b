package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.lexer.Problem;
import marcel.semantic.report.MethodWording;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.Hierarchy;
import marcel.semantic.types.Visibility;

/** Reports the abstract methods that a concrete class leaves without a body. */
final class MissingBodies {
  private final Heir heir;
  private final ClassType type;
  private final Hierarchy hierarchy;
  private final InheritedMembers members;
  private final AbstractMethods abstractMethods;
  private final Overrides overrides;
  private final NarrowerMethods narrowerMethods;
  private final Map<MethodSymbol, MethodInfo> besideOverloads;

  MissingBodies(
      Heir heir,
      Inheritance.Lookups lookups,
      Overrides overrides,
      NarrowerMethods narrowerMethods,
      Map<MethodSymbol, MethodInfo> besideOverloads) {
    this.heir = heir;
    this.type = heir.type();
    this.hierarchy = lookups.hierarchy();
    this.members = lookups.members();
    this.abstractMethods = lookups.abstractMethods();
    this.overrides = overrides;
    this.narrowerMethods = narrowerMethods;
    this.besideOverloads = besideOverloads;
  }

  /** {@code pairs} says what the class implements by inherited methods. */
  void report(List<Overriding> pairs) {
    if (!heir.isConcrete()) {
      return;
    }
    List<String> missing = new ArrayList<>();
    for (MethodInfo method : abstractMethods.unimplemented(type)) {
      boolean isNarrowed =
          !besideOverloads.containsKey(method.symbol())
              && !narrowerMethods.possible(method).isEmpty();
      if (isNarrowed
          || isSubstituted(method, pairs)
          || (!isOfInterface(method) && overrides.narrows(method))
          || hasFaultyImplementation(method)) {
        continue;
      }
      if (isTolerated(method)) {
        heir.report()
            .likelyMistake(
                heir.span(),
                subject() + " does not implement " + MethodWording.withOwner(method),
                "a call of it throws AbstractMethodError");
      } else {
        missing.add(MethodWording.withOwner(method));
      }
    }
    if (!missing.isEmpty()) {
      String shown = String.join(", ", missing.subList(0, Math.min(4, missing.size())));
      heir.report()
          .fail(
              Problem.NOT_IMPLEMENTED,
              heir.span(),
              subject()
                  + " does not implement "
                  + shown
                  + (missing.size() > 4 ? " and " + (missing.size() - 4) + " more" : ""),
              heir.info().kind() == ClassInfo.Kind.ENUM
                  ? "add what is missing, after the constants"
                  : "add what is missing"
                      + (heir.info().isAnonymous() ? "" : ", or make the class abstract"));
    }
  }

  private static boolean isSubstituted(MethodInfo wanted, List<Overriding> pairs) {
    return pairs.stream()
        .anyMatch(
            pair -> pair.kind() == Overriding.Kind.SUBSTITUTED && pair.inherited().equals(wanted));
  }

  private String subject() {
    return heir.info().isAnonymous() ? "this anonymous class" : type.toString();
  }

  /**
   * Release 2.0.0 compiles a class that lacks a body in two cases, and it works until that method
   * is called. Either a compiled supertype has the method beside an overload, or the method is
   * internal and an interface of its package has one like it.
   */
  private boolean isTolerated(MethodInfo lacking) {
    MethodInfo overload = besideOverloads.get(lacking.symbol());
    if (overload != null) {
      return narrowerMethods.meetInLibrary(overload, lacking);
    }
    return Visibility.of(lacking.flags()) == Visibility.INTERNAL
        && members.all(type, lacking.name()).stream()
            .anyMatch(
                other ->
                    isOfInterface(other)
                        && other.parameterTypes().equals(lacking.parameterTypes())
                        && other.owner().packageName().equals(lacking.owner().packageName()));
  }

  // A function with the wrong result type, or an unknown parameter type, has been reported.
  private boolean hasFaultyImplementation(MethodInfo wanted) {
    for (MethodInfo own : heir.info().members().methods(wanted.name())) {
      if ((own.parameterTypes().equals(wanted.parameterTypes())
              && (heir.declares(wanted) || heir.inherits(wanted)))
          || own.parameterTypes().contains(PseudoType.ERROR)) {
        return true;
      }
    }
    return wanted.parameterTypes().contains(PseudoType.ERROR);
  }

  private boolean isOfInterface(MethodInfo method) {
    return hierarchy.isInterface(method.owner().type());
  }
}
