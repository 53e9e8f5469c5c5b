package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.Access;
import marcel.semantic.symbol.ClassInfo;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.view.Link;

/** What a class owes its supertypes as a whole: a body for each method, and only one. */
final class Obligations {
  private final Rules rules;
  private final DeclaredClass owner;
  private final ClassType type;
  private final Overrides overrides;
  private final Bridges bridges;

  Obligations(Rules rules, DeclaredClass owner, Overrides overrides, Bridges bridges) {
    this.rules = rules;
    this.owner = owner;
    this.type = owner.symbol().type();
    this.overrides = overrides;
    this.bridges = bridges;
  }

  /** Checks the methods of interfaces that the class leaves to another of its supertypes. */
  void checkInheritedPairs() {
    for (MethodInfo wanted : rules.abstractMethods.ofAbstractSupertypes(type)) {
      if (!rules.hierarchy.isInterface(wanted.owner().type()) || !overrides.isInherited(wanted)) {
        continue;
      }
      MethodInfo given = rules.abstractMethods.selected(type, wanted);
      checkNothingHides(given);
      List<MethodInfo> narrower =
          given.isAbstract() ? rules.abstractMethods.narrowing(type, wanted) : List.of();
      given = narrower.isEmpty() ? given : narrower.getFirst();
      if (!given.owner().equals(owner.symbol()) && !meetEarlier(given, wanted)) {
        reconcile(given, wanted);
      }
    }
  }

  // The JVM prefers any method of a class to an interface's, even one that it may not call.
  private void checkNothingHides(MethodInfo given) {
    if (given.isAbstract()
        || !rules.hierarchy.isInterface(given.owner().type())
        || owner.info().isInterface()) {
      return;
    }
    for (MethodInfo other : rules.members.all(type, given.name())) {
      if (overrides.isInherited(other)
          && !other.isStatic()
          && !other.flags().has(Flag.PUBLIC)
          && other.parameterTypes().equals(given.parameterTypes())) {
        rules.report.error(
            Problem.INVALID_OVERRIDE,
            owner.span(),
            Overrides.describe(other)
                + " is "
                + Access.word(other.flags())
                + ", so it cannot implement "
                + Overrides.describe(given)
                + " in "
                + type);
      }
    }
  }

  private boolean meetEarlier(MethodInfo first, MethodInfo second) {
    for (Type supertype : rules.hierarchy.supertypes(type)) {
      if (!supertype.equals(type)
          && rules.hierarchy.isSubtype(supertype, first.owner().type())
          && rules.hierarchy.isSubtype(supertype, second.owner().type())) {
        return true;
      }
    }
    return false;
  }

  private void reconcile(MethodInfo given, MethodInfo wanted) {
    Span span = owner.span();
    Type result = rules.signatures.result(given, rules.report, span);
    Type wantedResult = rules.signatures.result(wanted, rules.report, span);
    String both =
        type + " inherits both " + Overrides.describe(given) + " and " + Overrides.describe(wanted);
    if (rules.hierarchy.isInterface(given.owner().type())
        && !(given.isAbstract() && wanted.isAbstract())) {
      rules.fail(
          Problem.INVALID_OVERRIDE,
          span,
          both,
          "choose with a function of its own, which may call '"
              + given.owner().type()
              + ".super."
              + given.name()
              + "(…)'");
    } else if (overrides.resultObjection(result, wantedResult) != null) {
      rules.report.error(
          Problem.INVALID_OVERRIDE, span, both + ", which give " + result + " and " + wantedResult);
    } else {
      rules.index.link(new Link.Overriding(given.symbol(), wanted.symbol()));
      bridges.add(wanted, wantedResult, given, result, span);
    }
  }

  void checkImplemented() {
    // A misspelt override may be the very function that is missing.
    if (owner.info().flags().has(Flag.ABSTRACT)
        || rules.isIncomplete(type)
        || overrides.hasStrayOverride()) {
      return;
    }
    List<String> missing = new ArrayList<>();
    for (MethodInfo method : rules.abstractMethods.unimplemented(type)) {
      if (!hasFaultyImplementation(method)) {
        missing.add(Overrides.describe(method));
      }
    }
    if (!missing.isEmpty()) {
      String shown = String.join(", ", missing.subList(0, Math.min(4, missing.size())));
      rules.fail(
          Problem.NOT_IMPLEMENTED,
          owner.span(),
          type
              + " does not implement "
              + shown
              + (missing.size() > 4 ? " and " + (missing.size() - 4) + " more" : ""),
          owner.info().kind() == ClassInfo.Kind.ENUM
              ? "an enum has only constants, so the interface must give each function a body"
              : "add what is missing, or make the class abstract");
    }
  }

  // A function with the wrong result type, or an unknown parameter type, has been reported.
  private boolean hasFaultyImplementation(MethodInfo wanted) {
    for (MethodInfo own : owner.info().members().methods(wanted.name())) {
      if (own.parameterTypes().equals(wanted.parameterTypes())
          || own.parameterTypes().contains(PseudoType.ERROR)) {
        return true;
      }
    }
    return wanted.parameterTypes().contains(PseudoType.ERROR);
  }
}
