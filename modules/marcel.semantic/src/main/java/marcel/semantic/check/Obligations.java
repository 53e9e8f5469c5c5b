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
  private final Providers providers;

  Obligations(
      Rules rules, DeclaredClass owner, Overrides overrides, Bridges bridges, Providers providers) {
    this.providers = providers;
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
      if (!given.owner().equals(owner.symbol())
          && !overrides.isNarrowedHere(wanted)
          && !providers.isBridgedInClass(wanted)) {
        inherit(given, wanted);
      }
    }
  }

  private void inherit(MethodInfo selected, MethodInfo wanted) {
    boolean isInClass = !selected.isAbstract() && !isOfInterface(selected);
    List<MethodInfo> established = isInClass ? List.of() : providers.narrowing(wanted);
    if (!established.isEmpty()) {
      chooseAmong(established, selected, wanted);
      return;
    }
    List<MethodInfo> narrower =
        selected.isAbstract() ? rules.abstractMethods.narrowing(type, wanted) : new ArrayList<>();
    narrower.removeIf(method -> method.owner().equals(owner.symbol()));
    MethodInfo given = narrower.isEmpty() ? selected : narrower.getFirst();
    if (providers.meetEarlier(given, wanted)) {
      return;
    }
    if (narrower.size() > 1) {
      rules.fail(
          Problem.AMBIGUOUS,
          owner.span(),
          "both "
              + Overrides.describe(given)
              + " and "
              + Overrides.describe(narrower.get(1))
              + " could implement "
              + Overrides.describe(wanted),
          "choose with a function of its own");
    } else {
      reconcile(given, wanted);
    }
  }

  private boolean isOfInterface(MethodInfo method) {
    return rules.hierarchy.isInterface(method.owner().type());
  }

  /** Each interface has a bridge of its own, and the JVM will not choose between two defaults. */
  private void chooseAmong(List<MethodInfo> established, MethodInfo given, MethodInfo wanted) {
    MethodInfo first = established.getFirst();
    List<MethodInfo> rivals = new ArrayList<>(established);
    if (!given.isAbstract()
        && !given.flags().has(Flag.BRIDGE)
        && !rules.members.isBelow(first, given)) {
      rivals.add(given);
    }
    rivals.removeIf(rival -> providers.meetEarlier(first, rival));
    for (MethodInfo rival : rivals) {
      if (!rival.parameterTypes().equals(first.parameterTypes())) {
        inheritsBoth(first, rival);
        return;
      }
    }
    if (!rivals.isEmpty()) {
      bridge(wanted, rules.abstractMethods.selected(type, first));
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
          && !isOfInterface(other)
          && other.parameterTypes().equals(given.parameterTypes())) {
        if (!other.flags().has(Flag.PUBLIC)) {
          cannotImplement(other, "is " + Access.word(other.flags()), given);
        } else if (!providers.meetEarlier(other, given)) {
          cannotImplement(other, "gives " + other.result(), given);
        }
      }
    }
  }

  private void cannotImplement(MethodInfo method, String reason, MethodInfo wanted) {
    rules.report.error(
        Problem.INVALID_OVERRIDE,
        owner.span(),
        Overrides.describe(method)
            + " "
            + reason
            + ", so it cannot implement "
            + Overrides.describe(wanted)
            + " in "
            + type);
  }

  private void reconcile(MethodInfo given, MethodInfo wanted) {
    if (isOfInterface(given) && !(given.isAbstract() && wanted.isAbstract())) {
      inheritsBoth(given, wanted);
      return;
    }
    for (MethodInfo other : rules.members.all(type, wanted.name())) {
      if (overrides.isInherited(other)
          && other.isStatic()
          && other.parameterTypes().equals(wanted.parameterTypes())) {
        cannotImplement(other, "is static", wanted);
        return;
      }
    }
    if (given.flags().has(Flag.PUBLIC)) {
      bridge(wanted, given);
    } else {
      cannotImplement(given, "is " + Access.word(given.flags()), wanted);
    }
  }

  private void bridge(MethodInfo wanted, MethodInfo given) {
    Span span = owner.span();
    Type result = rules.signatures.result(given, rules.report, span);
    Type wantedResult = rules.signatures.result(wanted, rules.report, span);
    Type awaited = rules.signatures.awaited(given, rules.report, span);
    Type promised = rules.signatures.awaited(wanted, rules.report, span);
    Type offered = awaited != null && promised != null ? awaited : result;
    Type needed = awaited != null && promised != null ? promised : wantedResult;
    if (overrides.resultObjection(offered, needed) != null) {
      rules.report.error(
          Problem.INVALID_OVERRIDE,
          span,
          both(given, wanted) + ", which give " + offered + " and " + needed);
    } else {
      rules.index.link(new Link.Overriding(given.symbol(), wanted.symbol()));
      bridges.add(wanted, wantedResult, given, result, span);
    }
  }

  private void inheritsBoth(MethodInfo first, MethodInfo second) {
    rules.fail(
        Problem.INVALID_OVERRIDE,
        owner.span(),
        both(first, second),
        "choose with a function of its own, which may call '"
            + first.owner().type()
            + ".super."
            + first.name()
            + "(…)'");
  }

  private String both(MethodInfo first, MethodInfo second) {
    return type
        + " inherits both "
        + Overrides.describe(first)
        + " and "
        + Overrides.describe(second);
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
      if ((own.parameterTypes().equals(wanted.parameterTypes())
              && (wanted.owner().equals(owner.symbol()) || overrides.isInherited(wanted)))
          || own.parameterTypes().contains(PseudoType.ERROR)) {
        return true;
      }
    }
    return wanted.parameterTypes().contains(PseudoType.ERROR);
  }
}
