package marcel.semantic.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.declare.DeclaredClass;
import marcel.semantic.lookup.AbstractMethods;
import marcel.semantic.lookup.Access;
import marcel.semantic.lookup.CompiledForms;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.view.Link;
import org.jspecify.annotations.Nullable;

/** What a class's methods owe to those that it inherits, and the bridges that tie them together. */
final class Overrides {
  private final Rules rules;
  private final DeclaredClass owner;
  private final ClassType type;
  private final Bridges bridges;
  private final Providers providers;
  private boolean hasStrayOverride;
  private final Map<MethodSymbol, MethodInfo> narrowedBy = new HashMap<>();

  Overrides(Rules rules, DeclaredClass owner) {
    this.rules = rules;
    this.owner = owner;
    this.type = owner.symbol().type();
    this.bridges = new Bridges(owner);
    this.providers = new Providers(rules, type);
  }

  /** {@return the bridges that the class needs, given its functions' completed signatures} */
  List<MethodDefinition> check(List<MethodInfo> completed) {
    for (int i = 0; i < completed.size(); i++) {
      check(owner.functions().get(i), completed.get(i));
    }
    if (owner.isComplete() && !owner.isScript()) {
      Obligations obligations = new Obligations(rules, owner, this, bridges, providers);
      obligations.checkInheritedPairs();
      obligations.checkImplemented();
    }
    return bridges.definitions();
  }

  private void check(DeclaredClass.Function function, MethodInfo method) {
    Cst.Name name = function.syntax().name();
    boolean claimed = claimsToOverride(function);
    boolean mayNarrow = claimsToNarrow(function);
    boolean overrides = false;
    for (MethodInfo inherited : rules.members.all(type, method.name())) {
      if (!isInherited(inherited)
          || !(inherited.parameterTypes().equals(method.parameterTypes())
              || narrows(method, inherited, mayNarrow, name))) {
        continue;
      }
      Type result = rules.signatures.result(inherited, rules.report, name.span());
      String objection = objection(method, inherited, result);
      if (objection == null) {
        overrides |= !method.isStatic();
        if (!method.isStatic()) {
          rules.index.link(new Link.Overriding(method.symbol(), inherited.symbol()));
        }
        bridges.add(inherited, result, method, method.result(), name.span());
      } else if (!owner.isScript() || claimed || !mayHide(inherited)) {
        rules.report.error(
            Problem.INVALID_OVERRIDE,
            name.span(),
            "'" + name.text() + "' cannot override " + describe(inherited) + ": " + objection);
        return;
      }
    }
    if (claimed
        && !overrides
        && !rules.isIncomplete(type)
        && !method.parameterTypes().contains(PseudoType.ERROR)) {
      overridesNothing(name);
      hasStrayOverride = true;
    }
  }

  /** {@return whether a function of the class implements this method with narrower parameters} */
  boolean isNarrowedHere(MethodInfo inherited) {
    return narrowedBy.containsKey(inherited.symbol());
  }

  /** {@return whether a function says {@code override} and overrides nothing} */
  boolean hasStrayOverride() {
    return hasStrayOverride;
  }

  private boolean claimsToOverride(DeclaredClass.Function function) {
    Cst.Modifiers modifiers = function.syntax().modifiers();
    for (Cst.Annotation annotation : modifiers.annotations()) {
      if (annotation.name().last().text().equals("Override")
          && rules.types.qualified(annotation.name(), owner.symbol()).equals(Known.OVERRIDE)) {
        return true;
      }
    }
    return modifiers.has(Cst.ModifierKeyword.OVERRIDE);
  }

  /** Where a function overrides a method of its own parameters, {@code override} says only that. */
  private boolean claimsToNarrow(DeclaredClass.Function function) {
    if (!claimsToOverride(function)) {
      return false;
    }
    for (MethodInfo inherited : rules.members.all(type, function.info().name())) {
      if (isInherited(inherited)
          && inherited.parameterTypes().equals(function.info().parameterTypes())) {
        return false;
      }
    }
    return true;
  }

  private boolean mayImplement(MethodInfo method, MethodInfo inherited) {
    return rules.members.mayImplement(method, inherited, rules.members.all(type, method.name()));
  }

  // Nobody asked a script to extend Script, so `fun void run()` is a function of its own.
  private static boolean mayHide(MethodInfo inherited) {
    return inherited.owner().equals(Known.SCRIPT.symbol());
  }

  boolean isInherited(MethodInfo method) {
    Flags flags = method.flags();
    return !method.owner().equals(owner.symbol())
        && !flags.has(Flag.SYNTHETIC)
        && !flags.has(Flag.PRIVATE)
        && (flags.has(Flag.PUBLIC)
            || (flags.has(Flag.PROTECTED) && !owner.info().isInterface())
            || method.owner().packageName().equals(owner.symbol().packageName()));
  }

  /** {@return whether the method implements an interface's, with narrower parameters} */
  private boolean narrows(MethodInfo method, MethodInfo inherited, boolean claimed, Cst.Name name) {
    if (!AbstractMethods.isVirtual(method)
        || !rules.hierarchy.isInterface(inherited.owner().type())
        || !mayImplement(method, inherited)) {
      return false;
    }
    MethodInfo selected = rules.abstractMethods.selected(type, inherited);
    if (selected.owner().equals(owner.symbol())
        || selected.owner().equals(Known.OBJECT.symbol())
        || selected.flags().has(Flag.FINAL)) {
      return false;
    }
    if (!claimed
        && (isImplementedOtherwise(method, inherited)
            || !(selected.isAbstract() || readsAsOverride(method, inherited)))) {
      return false;
    }
    MethodInfo rival = narrowedBy.putIfAbsent(inherited.symbol(), method);
    if (rival != null) {
      rules.fail(
          Problem.AMBIGUOUS,
          name.span(),
          "two functions '" + name.text() + "' could implement " + describe(inherited),
          "mark just one of them 'override'");
    }
    return true;
  }

  // Where the method has a body already, only what would override it in Java does so unasked:
  // visitFile(Path) for visitFile(T). Anything else is an overload.
  private boolean readsAsOverride(MethodInfo method, MethodInfo inherited) {
    for (int i = 0; i < method.parameters().size(); i++) {
      if (!method.parameterTypes().get(i).equals(inherited.parameterTypes().get(i))
          && !rules.generics.isTypeVariable(inherited.symbol(), i)) {
        return false;
      }
    }
    return rules.abstractMethods.narrowing(type, inherited).size() == 1
        && objection(method, inherited, inherited.result()) == null;
  }

  private boolean isImplementedOtherwise(MethodInfo method, MethodInfo inherited) {
    if (!providers.narrowing(inherited).isEmpty() || providers.isBridgedInClass(inherited)) {
      return true;
    }
    for (MethodInfo other : rules.abstractMethods.narrowing(type, inherited)) {
      if (providers.meetEarlier(other, inherited)) {
        return true;
      }
    }
    for (DeclaredClass.Function other : owner.functions()) {
      if (other.info().name().equals(method.name())
          && claimsToNarrow(other)
          && mayImplement(other.info(), inherited)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String objection(
      MethodInfo method, MethodInfo inherited, Type inheritedResult) {
    if (method.isStatic() != inherited.isStatic()) {
      return "only one of them is static";
    }
    if (inherited.flags().has(Flag.FINAL)) {
      return "that one is final";
    }
    if (reach(method.flags()) < reach(inherited.flags())) {
      return "that one is "
          + Access.word(inherited.flags())
          + ", and this one only "
          + Access.word(method.flags());
    }
    Type awaited = CompiledForms.awaited(method);
    Type promised = rules.signatures.awaited(inherited, rules.report, owner.span());
    if (!method.isStatic() && awaited != null && promised != null) {
      return resultObjection(awaited, promised);
    }
    return method.isStatic() ? null : resultObjection(method.result(), inheritedResult);
  }

  @Nullable String resultObjection(Type result, Type inherited) {
    return result == PseudoType.ERROR
            || inherited == PseudoType.ERROR
            || rules.hierarchy.isSubtype(result, inherited)
        ? null
        : "it must give " + inherited + ", not " + result;
  }

  private static int reach(Flags flags) {
    return List.of("private", "internal", "protected", "public").indexOf(Access.word(flags));
  }

  private void overridesNothing(Cst.Name name) {
    List<String> known = new ArrayList<>();
    List<Diagnostic.Hint> hints = new ArrayList<>();
    for (MethodInfo inherited : rules.members.allMethods(type)) {
      if (isInherited(inherited) && AbstractMethods.isVirtual(inherited)) {
        known.add(inherited.name());
        if (inherited.name().equals(name.text()) && hints.isEmpty()) {
          hints.add(
              new Diagnostic.Help("its parameters differ from those of " + describe(inherited)));
        }
      }
    }
    rules.report.unknown(
        Problem.INVALID_OVERRIDE,
        name,
        "'" + name.text() + "' overrides nothing",
        hints.isEmpty() ? known : List.of(),
        hints.toArray(new Diagnostic.Hint[0]));
  }

  static String describe(MethodInfo method) {
    return method.owner().type() + "." + CallDescriptions.signature(method, method.parameters());
  }
}
