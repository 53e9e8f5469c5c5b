package marcel.semantic.check.calls;

import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Candidate;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import org.jspecify.annotations.Nullable;

/** What the other groups may ask of calls. */
public final class CallRules {
  final Calls written;
  final BareCalls bare;
  final Creations creations;
  final Delegations delegations;
  final AnonymousCreations anonymous;
  final Invocations invocations;
  final DynamicCalls dynamic;
  final KnownOverloads overloads;
  final AsyncCalls async;
  final CallErrors errors;
  private final Rules rules;

  public CallRules(Rules rules) {
    this.written = new Calls(rules);
    this.bare = new BareCalls(rules);
    this.creations = new Creations(rules);
    this.delegations = new Delegations(rules);
    this.anonymous = new AnonymousCreations(rules);
    this.invocations = new Invocations(rules);
    this.rules = rules;
    this.overloads = new KnownOverloads(rules);
    this.dynamic = new DynamicCalls(rules);
    this.async = new AsyncCalls(rules);
    this.errors = new CallErrors(rules);
  }

  public Expression check(Cst.Call node, Scope scope, Expected expected) {
    Expression block = rules.statements.asSynchronized(node, scope, expected);
    return block != null ? block : written.check(node, scope, expected);
  }

  public Expression check(Cst.New node, Scope scope, Expected expected) {
    return creations.read(node, scope).finish(expected);
  }

  public Expression check(Cst.AnonymousClass node, Scope scope) {
    return anonymous.check(node, scope);
  }

  public Expression check(Cst.NewArray node, Scope scope) {
    return creations.array(node, scope);
  }

  /** {@return a call that waits for its target if it can; null, unchecked, for any other node} */
  public @Nullable Operand open(Cst.Expression node, Scope scope) {
    if (node instanceof Cst.Call call) {
      return rules.statements.isSynchronized(call, scope) ? null : written.open(call, scope);
    }
    return node instanceof Cst.New creation ? creations.open(creation, scope) : null;
  }

  /** {@return the call that starts a constructor; with no node, the implicit {@code super()}} */
  public Expression delegation(Cst.@Nullable Delegation node, Span implicitAt, Scope scope) {
    return delegations.check(node, implicitAt, scope);
  }

  /** {@return whether a call by this name alone would find any candidate} */
  public boolean hasFunction(Cst.Name name, Scope scope) {
    return bare.hasFunction(name, scope);
  }

  /** {@return whether the program has a meaning of its own for a word such as {@code assert}} */
  public boolean isTaken(Cst.Name word, Scope scope) {
    return bare.isTaken(word, scope);
  }

  /** {@return the call of a method, by static types and then by known ones} */
  public Reading method(Qualifier owner, Cst.Name name, List<Argument> arguments, Scope scope) {
    return written.on(owner, name, arguments, scope);
  }

  /** {@return the creation of an object} */
  public Reading creation(KnownType type, List<Argument> arguments, Span span, Scope scope) {
    return creations.read(type, arguments, span, scope);
  }

  /**
   * {@return the call of the method that defines an operator, such as {@code plus} for {@code +}}
   */
  public Reading operator(
      String symbol, Expression left, Cst.Name method, List<Argument> others, Scope scope) {
    return written.method(
        new Qualifier.Value(left),
        method,
        others,
        scope,
        () -> errors.operator(symbol, method.text(), left, others, method.span(), scope));
  }

  /** {@return the call of a method that has been chosen} */
  public Expression invoke(
      Match match, Qualifier owner, List<Argument> arguments, Span span, Scope scope) {
    return invocations.invoke(match, owner, arguments, Expected.Free.VALUE, span, scope);
  }

  /** {@return the arguments of a method that has been chosen, converted for their parameters} */
  public List<Expression> arguments(Match match, Qualifier owner, List<Argument> arguments) {
    return CallTypes.ofMethod(rules, match, owner.receiver())
        .arguments(arguments, Expected.Free.VALUE);
  }

  /** {@return what a setter wants, on this receiver} */
  public Expected.Target targetOf(Candidate setter, Qualifier owner) {
    Match match =
        new Match(
            setter,
            Applicability.Phase.SUBTYPING,
            List.of(0),
            List.of(setter.parameters().getFirst().type()),
            false,
            false);
    return CallTypes.ofMethod(rules, match, owner.receiver()).onlyTarget();
  }

  /** Reports why there is no single choice among candidates that do exist. */
  public Expression unresolved(Resolution resolution, Cst.Name name, List<Argument> arguments) {
    return errors.unresolved(resolution, name, arguments);
  }

  /** Reports an operator that its operands do not define, and that no method could. */
  public Expression noOperator(
      String symbol, Expression left, List<Argument> others, Span span, Scope scope) {
    return errors.operator(symbol, null, left, others, span, scope);
  }

  /** Reports that a type has no such method, property or field. */
  public Expression noMember(
      Qualifier owner,
      String what,
      Cst.Name name,
      Supplier<List<String>> known,
      @Nullable String help) {
    return errors.noMember(owner, what, name, known, help);
  }
}
