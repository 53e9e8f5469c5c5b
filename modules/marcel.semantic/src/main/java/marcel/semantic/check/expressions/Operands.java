package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.check.statements.StatementRules;
import marcel.semantic.overload.Applicability;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Checks arguments in two halves: before their call is resolved, and after. */
final class Operands {
  private final Rules rules;

  Operands(Rules rules) {
    this.rules = rules;
  }

  /** {@return a call's argument, prepared; if it is a call itself, its lambdas wait too} */
  Operand argument(Cst.Expression node, Scope scope) {
    Operand call = rules.calls.open(Parentheses.inside(node), scope);
    if (call == null) {
      return prepare(node, scope);
    }
    if (call instanceof Operand.WaitingCall waiting) {
      return new Operand.WaitingCall(
          waiting.type(), () -> noted(waiting.finish().get(), node), node.span());
    }
    return new Operand.Value(
        rules.targets.requireValue(noted(alone(call), node), node.span()), node.span());
  }

  private Expression noted(Expression value, Cst.Expression node) {
    rules.notes.typed(node.span(), value.type());
    return value;
  }

  /** {@return as much of an operand as can be checked without its target} */
  Operand prepare(Cst.Expression node, Scope scope) {
    Operand open = open(node, scope);
    // Branches that have a useful type in common are a value like any other.
    return open instanceof Operand.Choice choice
            && choice.hasFixedType()
            && !choice.type().equals(CoreTypes.OBJECT)
        ? new Operand.Value(alone(choice), node.span())
        : open;
  }

  /** {@return a part of an operand, to which a target may yet pass: an element, or a branch} */
  Operand open(Cst.Expression node, Scope scope) {
    Operand open = shaped(Parentheses.inside(node), scope);
    if (open == null) {
      return new Operand.Value(rules.expressions.value(node, scope), node.span());
    }
    if (!(open instanceof Operand.Lambda)) {
      rules.notes.typed(node.span(), open.type());
    }
    return open;
  }

  private @Nullable Operand shaped(Cst.Expression node, Scope scope) {
    if (node instanceof Cst.Lambda lambda) {
      return rules.expressions.lambdas.open(lambda, scope);
    }
    if (node instanceof Cst.ListLiteral list) {
      return rules.expressions.containerLiterals.open(list, scope);
    }
    if (node instanceof Cst.Comprehension loop) {
      return rules.expressions.iterableOperations.collect(loop, loop.source(), scope, false);
    }
    if (node instanceof Cst.Chain chain
        && chain.operation() instanceof Cst.Comprehension loop
        && !chain.negated()) {
      return rules.expressions.iterableOperations.collect(loop, chain.source(), scope, false);
    }
    return StatementRules.isChoice(node)
        ? rules.statements.choice(node, scope, Expected.Free.LATER).value()
        : null;
  }

  /** {@return the operand with no target} */
  Expression alone(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value();
      case Operand.WaitingCall call -> call.finish().get();
      case Operand.Choice choice -> assemble(choice, this::alone, Expected.Free.VALUE);
      case Operand.Deferred deferred -> rules.expressions.value(deferred.node(), deferred.scope());
      case Operand.Lambda _, Operand.ListLiteral _, Operand.Comprehension _ ->
          madeFor(operand, CoreTypes.OBJECT);
    };
  }

  /** {@return the operand as a value of {@code type}} */
  Expression complete(Operand operand, Type type) {
    return rules.targets.convert(madeFor(operand, type), Expected.target(type), operand.span());
  }

  /** {@return the operand, guided by its target but not yet converted to it} */
  private Expression madeFor(Operand operand, Type type) {
    return switch (operand) {
      case Operand.Value _, Operand.WaitingCall _ -> alone(operand);
      case Operand.Lambda lambda ->
          noted(rules.expressions.lambdas.implement(lambda, type, null), lambda.node());
      case Operand.ListLiteral list ->
          rules.expressions.containerLiterals.list(
              list.elements(), type, list.scope(), list.span());
      case Operand.Comprehension loop ->
          rules.expressions.containerLiterals.comprehension(loop, type);
      case Operand.Choice choice ->
          type.equals(CoreTypes.OBJECT)
                  || rules.applicability.ofEachArm(choice, type) == Applicability.Phase.NEVER
              ? alone(choice)
              : assemble(choice, arm -> complete(arm, type), Expected.target(type));
      case Operand.Deferred deferred ->
          rules.expressions.check(deferred.node(), deferred.scope(), Expected.target(type));
    };
  }

  /** {@return an element of a literal, which has a real target: each branch converts to it} */
  Expression assign(Operand element, Type type) {
    return element instanceof Operand.Choice choice && rules.applicability.converts(choice, type)
        ? assemble(choice, arm -> assign(arm, type), Expected.target(type))
        : complete(element, type);
  }

  private Expression assemble(
      Operand.Choice choice, Function<Operand, Expression> finish, Expected expected) {
    List<Expression> arms = new ArrayList<>(choice.arms().size());
    for (Operand arm : choice.arms()) {
      arms.add(finish.apply(arm));
    }
    return choice.assemble().apply(rules.targets.merge(arms, expected, choice.scope()));
  }

  /**
   * {@return {@code result}, once what is left of the arguments is checked for errors of its own}
   */
  Expression abandon(List<Argument> arguments, Expression result) {
    for (Argument argument : arguments) {
      complete(argument.operand(), PseudoType.ERROR);
    }
    return result;
  }
}
