package marcel.semantic.check.expressions;

import java.util.Map;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Throw;
import marcel.semantic.build.Code;
import marcel.semantic.build.Tasks;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.known.HeldLambda;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;

/** Sends each expression to the rule for its construct. */
final class Expressions {
  private final Rules rules;
  private final Map<String, Expression> holes;

  Expressions(Rules rules, Map<String, Expression> holes) {
    this.rules = rules;
    this.holes = holes;
  }

  /** {@return the expression's value, with the type that it has on its own} */
  Expression value(Cst.Expression node, Scope scope) {
    return rules.targets.requireValue(check(node, scope, Expected.Free.VALUE), node.span());
  }

  /** {@return the expression's value, converted to a target} */
  Expression as(Cst.Expression node, Scope scope, Expected.Target target) {
    return rules.targets.convert(check(node, scope, target), target, node.span());
  }

  /** {@return whether a stored lambda is given as an interface that it fits, but is not} */
  private boolean needsWrapping(Operand.Reference stored, Type target) {
    MethodInfo method = rules.abstractMethods.functional(target);
    return method != null
        && stored.fits(method)
        && !rules.applicability.converts(new Operand.Value(Code.sample(stored.type())), target);
  }

  /** {@return the expression, guided by what is expected but not yet converted to it} */
  Expression check(Cst.Expression node, Scope scope, Expected expected) {
    Expression value = rules.indexed(node.span(), dispatch(node, scope, expected));
    if (expected instanceof Expected.Target target && !target.explicit()) {
      Operand.Reference stored = HeldLambda.passedOn(value, node.span(), scope);
      if (stored != null && needsWrapping(stored, target.type())) {
        return rules.expressions.operands.madeFor(stored, target);
      }
    }
    return value;
  }

  private Expression dispatch(Cst.Expression node, Scope scope, Expected expected) {
    return switch (node) {
      case Cst.Identifier _, Cst.Select _, Cst.DirectField _, Cst.Index _ ->
          rules.names.read(node, scope);
      case Cst.Literal literal -> rules.expressions.literals.constant(literal);
      case Cst.Call call -> rules.calls.check(call, scope, expected);
      case Cst.Binary binary -> rules.expressions.operators.binary(binary, scope, expected);
      case Cst.Assignment assignment -> rules.names.assign(assignment, scope, expected);
      case Cst.Unary unary -> rules.expressions.operators.unary(unary, scope, expected);
      case Cst.Template template -> rules.expressions.literals.template(template, scope);
      case Cst.Parenthesized inner -> check(inner.expression(), scope, expected);
      case Cst.New creation -> rules.calls.check(creation, scope, expected);
      case Cst.This self -> rules.names.self(self.span(), scope);
      case Cst.Lambda lambda -> rules.expressions.lambdas.check(lambda, scope, expected);
      case Cst.Ternary _, Cst.Elvis _, Cst.When _, Cst.Switch _ ->
          rules.statements.choice(node, scope, expected).code();
      case Cst.As cast -> rules.expressions.casts.as(cast, scope);
      case Cst.InstanceOf test -> rules.expressions.casts.instanceOf(test, scope).test();
      case Cst.ListLiteral list ->
          rules.expressions.containerLiterals.literal(list, scope, expected);
      case Cst.MapLiteral map -> rules.expressions.literals.map(map, scope, expected);
      case Cst.Range range -> rules.statements.range(range, scope);
      case Cst.NewArray array -> rules.calls.check(array, scope);
      case Cst.Regex regex -> rules.expressions.literals.regex(regex);
      case Cst.ClassLiteral literal -> rules.expressions.literals.classLiteral(literal, scope);
      case Cst.Operation operation ->
          rules.expressions.iterableOperations.check(
              operation, operation.source(), scope, expected);
      case Cst.Chain chain -> rules.expressions.iterableOperations.chain(chain, scope, expected);
      case Cst.Async block -> async(block, scope, expected);
      case Cst.Throw thrown ->
          new Throw(
              as(thrown.exception(), scope, Expected.target(CoreTypes.THROWABLE)), thrown.span());
      case Cst.Super word ->
          rules.report.fail(Problem.NO_VALUE, word.span(), "'super' must be followed by a member");
      case Cst.MethodReference reference ->
          rules.expressions.references.check(reference, scope, expected);
      case Cst.InstanceOfBinding test -> rules.expressions.casts.binding(test, scope).value();
      case Cst.TypePattern _, Cst.InPattern _ ->
          rules.report.fail(
              Problem.SYNTAX, node.span(), "a pattern stands only before the '->' of a switch");
      case Cst.AnonymousClass creation -> rules.calls.check(creation, scope);

      case Cst.AnnotationValue nested ->
          rules.report.fail(
              Problem.INVALID_ANNOTATION,
              nested.span(),
              "an annotation can only be the whole value of an element");
      case Cst.Hole hole -> filling(hole);
      case Cst.Invalid skipped -> {
        rules.report.broken(skipped.span());
        yield new Invalid(skipped.span());
      }
    };
  }

  private Expression filling(Cst.Hole hole) {
    Expression node = holes.get(hole.name());
    return node != null
        ? node
        : rules.report.fail(
            Problem.UNKNOWN_NAME, hole.span(), "nothing fills the hole #" + hole.name());
  }

  private Expression async(Cst.Async node, Scope scope, Expected expected) {
    if (scope.async() != Scope.Async.NO) {
      rules.report.fail(
          Problem.INVALID_ASYNC,
          node.span(),
          "an async block cannot stand in another, or in an async function",
          "this code can already start tasks and await them");
    }
    Expression body = rules.statements.check(node.body(), scope.in(Scope.Async.BLOCK), expected);
    return Tasks.inContext(Targets.orNull(body, expected), node.span());
  }
}
