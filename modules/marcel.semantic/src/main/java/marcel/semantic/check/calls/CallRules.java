package marcel.semantic.check.calls;

import java.util.List;
import java.util.function.Supplier;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Reading;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Match;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Resolution;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the other groups may ask of calls. */
public final class CallRules {
  final Calls written;
  final Creations creations;
  final Invocations invocations;
  final DynamicCalls dynamic;
  final AsyncCalls async;
  final CallErrors errors;

  public CallRules(Rules rules) {
    this.written = new Calls(rules);
    this.creations = new Creations(rules);
    this.invocations = new Invocations(rules);
    this.dynamic = new DynamicCalls(rules);
    this.async = new AsyncCalls(rules);
    this.errors = new CallErrors(rules);
  }

  public Expression check(Cst.Call node, Scope scope) {
    return written.check(node, scope);
  }

  public Expression check(Cst.New node, Scope scope) {
    return creations.read(node, scope).finish();
  }

  public Expression check(Cst.NewArray node, Scope scope) {
    return creations.array(node, scope);
  }

  /** {@return an argument that is a call whose lambdas can wait; null, unchecked, for any other} */
  public @Nullable Operand open(Cst.Expression node, Scope scope) {
    if (node instanceof Cst.Call call) {
      return written.open(call, scope);
    }
    return node instanceof Cst.New creation ? creations.open(creation, scope) : null;
  }

  /** {@return the call that starts a constructor; with no node, the implicit {@code super()}} */
  public Expression delegation(Cst.@Nullable Delegation node, Span implicitAt, Scope scope) {
    return creations.delegate(node, implicitAt, scope);
  }

  /** {@return whether a call by this name alone would find any candidate} */
  public boolean hasFunction(Cst.Name name, Scope scope) {
    return written.hasFunction(name, scope);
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
        () -> errors.operator(symbol, method.text(), left.type(), others, method.span(), scope));
  }

  /** {@return the call of a method that has been chosen} */
  public Expression invoke(
      Match match, Qualifier owner, List<Argument> arguments, Span span, Scope scope) {
    return invocations.invoke(match, owner, arguments, span, scope);
  }

  /** {@return one argument of a method that has been chosen, converted for its parameter} */
  public Expression argument(Match match, List<Argument> arguments, int index) {
    return invocations.argument(match, arguments, index);
  }

  /** Reports why there is no single choice among candidates that do exist. */
  public Expression unresolved(Resolution resolution, Cst.Name name, List<Argument> arguments) {
    return errors.unresolved(resolution, name, arguments);
  }

  /** Reports an operator that its operands do not define, and that no method could. */
  public Expression noOperator(
      String symbol, Type left, List<Argument> others, Span span, Scope scope) {
    return errors.operator(symbol, null, left, others, span, scope);
  }

  /** Reports that a type has no such method, property or field. */
  public Expression noMember(
      Type type, String what, Cst.Name name, Supplier<List<String>> known, @Nullable String help) {
    return errors.noMember(type, what, name, known, help);
  }
}
