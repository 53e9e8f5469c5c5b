package marcel.semantic.check;

import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** Sends each expression to the rule for its construct. */
final class Expressions {
  private final Rules rules;

  Expressions(Rules rules) {
    this.rules = rules;
  }

  /** {@return the expression's value, with the type that it has on its own} */
  Expression value(Cst.Expression node, Scope scope) {
    return requireValue(check(node, scope, Expected.Free.VALUE), node.span());
  }

  /** {@return the expression's value, converted to a target} */
  Expression as(Cst.Expression node, Scope scope, Type type) {
    return as(node, scope, Expected.target(type));
  }

  Expression as(Cst.Expression node, Scope scope, Expected.Target target) {
    return rules.conversions.convert(check(node, scope, target), target, node.span());
  }

  /** {@return whether the expression is truthy} */
  Expression condition(Cst.Expression node, Scope scope) {
    return rules.truth.of(value(node, scope));
  }

  Expression discarded(Cst.Expression node, Scope scope) {
    return check(node, scope, Expected.Free.DISCARDED);
  }

  Expression requireValue(Expression checked, Span span) {
    return checked.type() == Primitive.VOID
        ? rules.fail(Problem.NO_VALUE, span, "a value is needed here, but this is void")
        : checked;
  }

  /** {@return the expression, guided by what is expected but not yet converted to it} */
  Expression check(Cst.Expression node, Scope scope, Expected expected) {
    Expression checked = dispatch(node, scope, expected);
    rules.index.typed(node.span(), checked.type());
    return checked;
  }

  private Expression dispatch(Cst.Expression node, Scope scope, Expected expected) {
    return switch (node) {
      case Cst.Identifier _, Cst.Select _, Cst.DirectField _, Cst.Index _ ->
          rules.places.read(node, scope);
      case Cst.Literal literal -> Code.constant(literal.value(), literal.span());
      case Cst.Call call -> rules.calls.check(call, scope);
      case Cst.Binary binary -> rules.operators.binary(binary, scope, expected);
      case Cst.Assignment assignment -> rules.assignments.check(assignment, scope, expected);
      case Cst.Unary unary -> rules.operators.unary(unary, scope, expected);
      case Cst.Template template -> rules.literals.template(template, scope);
      case Cst.Parenthesized inner -> check(inner.expression(), scope, expected);
      case Cst.New creation -> rules.creations.check(creation, scope);
      case Cst.This self -> rules.qualifiers.self(self.span(), scope);
      case Cst.Lambda lambda -> rules.lambdas.check(lambda, scope, expected);
      case Cst.Ternary ternary -> rules.branches.ternary(ternary, scope, expected);
      case Cst.Elvis elvis -> rules.branches.elvis(elvis, scope, expected);
      case Cst.When when -> rules.branches.when(when, scope, expected);
      case Cst.Switch choice -> rules.switches.check(choice, scope, expected);
      case Cst.As cast -> rules.casts.as(cast, scope);
      case Cst.InstanceOf test -> rules.casts.instanceOf(test, scope);
      case Cst.ListLiteral list -> rules.containers.literal(list, scope, expected);
      case Cst.MapLiteral map -> rules.literals.map(map, scope, expected);
      case Cst.Range range -> rules.ranges.value(range, scope);
      case Cst.NewArray array -> rules.creations.array(array, scope);
      case Cst.Regex regex -> rules.literals.regex(regex);
      case Cst.ClassLiteral literal -> rules.literals.classLiteral(literal, scope);
      case Cst.Operation operation ->
          rules.iterableOperations.check(operation, operation.source(), scope, expected);
      case Cst.Chain chain -> rules.iterableOperations.chain(chain, scope, expected);
      case Cst.Async block -> rules.asyncs.block(block, scope, expected);
      case Cst.Throw thrown -> rules.jumps.throwing(thrown, scope);
      case Cst.Super word ->
          rules.fail(Problem.NO_VALUE, word.span(), "'super' must be followed by a member");
      case Cst.Hole hole -> filling(hole);
      case Cst.Invalid skipped -> {
        rules.report.broken(skipped.span());
        yield new Invalid(skipped.span());
      }
    };
  }

  private Expression filling(Cst.Hole hole) {
    Expression node = rules.holes.get(hole.name());
    return node != null
        ? node
        : rules.fail(Problem.UNKNOWN_NAME, hole.span(), "nothing fills the hole #" + hole.name());
  }

  /** {@return the expression inside any parentheses} */
  static Cst.Expression bare(Cst.Expression node) {
    return node instanceof Cst.Parenthesized inner ? bare(inner.expression()) : node;
  }
}
