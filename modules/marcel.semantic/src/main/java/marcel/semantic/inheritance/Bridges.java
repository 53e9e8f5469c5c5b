package marcel.semantic.inheritance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Dispatch;
import marcel.semantic.ast.Expression.Return;
import marcel.semantic.ast.Expression.This;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.build.Code;
import marcel.semantic.build.Forwarding;
import marcel.semantic.report.MethodWording;
import marcel.semantic.report.Report;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Flag;
import marcel.semantic.symbol.Flags;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Hierarchy;
import org.jspecify.annotations.Nullable;

/**
 * Finishes one class's overridings, now that results are known. It reports those that do not agree,
 * and writes a bridge wherever the JVM would not see the override by itself.
 *
 * <pre>
 * fun int compareTo(Money other) -> …
 * fun int compareTo(Object other) -> compareTo(other as Money)  // the bridge
 * </pre>
 */
public final class Bridges {
  private final ClassSymbol owner;
  private final Hierarchy hierarchy;
  private final MethodResults results;
  private final OverrideAgreement agreement;
  private final Substitutions substitutions;

  private final List<Overriding> accepted = new ArrayList<>();
  private final List<MethodDefinition> definitions = new ArrayList<>();

  public Bridges(
      ClassSymbol owner,
      Inheritance inheritance,
      Hierarchy hierarchy,
      MethodResults results,
      Report report) {
    this.owner = owner;
    this.hierarchy = hierarchy;
    this.results = results;
    this.agreement = new OverrideAgreement(hierarchy, results);

    this.substitutions = new Substitutions(owner, hierarchy, new Generics(hierarchy));
    Set<MethodSymbol> refused = new HashSet<>();
    for (Overriding overriding : inheritance.in(owner)) {
      if (overriding.kind() == Overriding.Kind.FORWARDED_DEFAULT) {
        forwardToDefault(overriding);
        continue;
      }
      if (refused.contains(overriding.method().symbol())) {
        continue;
      }
      String objection = objection(overriding);
      if (objection == null) {
        accept(overriding);
      } else if (overriding.kind() != Overriding.Kind.IF_AGREEING) {
        report.error(Problem.INVALID_OVERRIDE, overriding.span(), objection);
        refused.add(overriding.method().symbol());
      }
    }
  }

  /** {@return the overridings that hold} */
  public List<Overriding> accepted() {
    return accepted;
  }

  public List<MethodDefinition> definitions() {
    return definitions;
  }

  private @Nullable String objection(Overriding overriding) {
    MethodInfo method = overriding.method();
    MethodInfo inherited = overriding.inherited();
    boolean isSubstituted = overriding.kind() == Overriding.Kind.SUBSTITUTED;
    if (overriding.kind() == Overriding.Kind.INHERITED || isSubstituted) {
      OverrideAgreement.Clash clash =
          agreement.clashOfResults(method, inherited, overriding.span());
      return clash == null || (isSubstituted && substitutions.gives(method, clash.needed()))
          ? null
          : OverrideMistakes.both(owner.type(), method, inherited)
              + ", which give "
              + clash.given()
              + " and "
              + clash.needed();
    }
    String reason = agreement.objection(method, inherited, overriding.span());
    return reason == null
        ? null
        : "'"
            + method.name()
            + "' cannot override "
            + MethodWording.withOwner(inherited)
            + ": "
            + reason;
  }

  private void accept(Overriding overriding) {
    if (overriding.method().isStatic()) {
      return;
    }
    accepted.add(overriding);
    Type result = results.result(overriding.method(), overriding.span());
    Type inheritedResult = results.result(overriding.inherited(), overriding.span());
    if (!overriding.narrowsParameters() && result.equals(inheritedResult)) {
      return;
    }
    MethodInfo bridge = overriding.bridge(owner, inheritedResult);
    if (overriding.kind() == Overriding.Kind.SUBSTITUTED
        && !overriding.method().owner().equals(owner)) {
      // A subclass bridges the other way, so a virtual call would go round in a circle.
      ClassSymbol parent = Objects.requireNonNull(hierarchy.info(owner.type())).superclass();
      add(bridge, overriding, Dispatch.SUPER, Objects.requireNonNull(parent).type(), result);
    } else {
      add(bridge, overriding, Dispatch.VIRTUAL, owner.type(), result);
    }
  }

  /**
   * Writes {@code fun f() -> Named.super.f()}, for the first interface named that has the default.
   */
  private void forwardToDefault(Overriding overriding) {
    MethodInfo method = overriding.method();
    Type result = results.result(method, overriding.span());
    if (!result.equals(results.result(overriding.inherited(), overriding.span()))) {
      return;
    }
    for (ClassSymbol named : Objects.requireNonNull(hierarchy.info(owner.type())).interfaces()) {
      if (hierarchy.isSubtype(named.type(), method.owner().type())) {
        MethodInfo header =
            MethodInfo.of(
                owner,
                method.name(),
                Flags.of(Flag.PUBLIC, Flag.SYNTHETIC),
                result,
                overriding.bridge(owner, result).parameters());
        add(header, overriding, Dispatch.SUPER, named.type(), result);
        return;
      }
    }
  }

  private void add(
      MethodInfo bridge, Overriding overriding, Dispatch dispatch, ClassType through, Type result) {
    for (MethodDefinition earlier : definitions) {
      if (InheritedMembers.isSame(earlier.info(), bridge)) {
        return;
      }
    }
    MethodInfo target = overriding.method();
    Span span = overriding.span();
    List<LocalSymbol> parameters = Forwarding.parameters(bridge, span);
    List<Expression> arguments = Forwarding.arguments(parameters);
    for (int i = 0; i < arguments.size(); i++) {
      arguments.set(i, Code.cast(arguments.get(i), target.parameterTypes().get(i)));
    }
    Expression call =
        new Call(
            dispatch,
            new This(owner.type(), span),
            through,
            target.symbol(),
            arguments,
            result,
            span);
    if (overriding.kind() == Overriding.Kind.SUBSTITUTED && result.isReference()) {
      call = Code.cast(call, bridge.result());
    }
    Expression body = result == Primitive.VOID ? call : new Return(call, span);
    definitions.add(new MethodDefinition(bridge, parameters, body, span));
  }
}
