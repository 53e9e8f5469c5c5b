package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Span;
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
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Known;
import org.jspecify.annotations.Nullable;

/** Checks arguments in two halves: before their call is resolved, and after. */
final class Operands {
  private final Rules rules;

  Operands(Rules rules) {
    this.rules = rules;
  }

  /** {@return as much of an operand as can be checked without its target} */
  Operand prepare(Cst.Expression node, Scope scope) {
    Operand open = open(node, scope);
    // Branches that have a useful type in common are a value like any other.
    return open instanceof Operand.Choice choice
            && choice.hasFixedType()
            && !choice.type().equals(CoreTypes.OBJECT)
        ? asOneValue(choice, node.span())
        : open;
  }

  /** A call in a branch still waits: {@code sort(up ? Comparator.comparing { it.age } : other)}. */
  private Operand asOneValue(Operand.Choice choice, Span span) {
    if (!waits(choice) || !(choice.type() instanceof ClassType)) {
      return new Operand.Value(alone(choice), span);
    }
    return new Operand.Waiting(
        choice.type(),
        true,
        target ->
            choiceFor(choice, Expected.target(CoreTypes.OBJECT, Known.hint(target.knownType()))),
        span);
  }

  private static boolean waits(Operand operand) {
    return operand instanceof Operand.Choice choice
        ? choice.arms().stream().anyMatch(Operands::waits)
        : operand instanceof Operand.Waiting;
  }

  /** {@return a part of an operand, to which a target may yet pass: an element, or a branch} */
  Operand open(Cst.Expression node, Scope scope) {
    Span span = node.span();
    Operand open = shaped(Parentheses.inside(node), scope);
    if (open == null) {
      return new Operand.Value(rules.expressions.value(node, scope), span);
    }
    if (open instanceof Operand.Value call) {
      return new Operand.Value(
          rules.targets.requireValue(rules.indexed(span, call.value()), span), span);
    }
    if (open instanceof Operand.Waiting waiting) {
      return waiting.then(value -> rules.indexed(span, value), span);
    }
    if (!(open instanceof Operand.Functional)) {
      rules.notes.typed(span, open.type());
    }
    return open;
  }

  private @Nullable Operand shaped(Cst.Expression node, Scope scope) {
    if (node instanceof Cst.Lambda lambda) {
      return rules.expressions.lambdas.open(lambda, scope);
    }
    if (node instanceof Cst.MethodReference reference) {
      return rules.expressions.references.open(reference, scope);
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
    if (node instanceof Cst.MapLiteral map) {
      return rules.expressions.literals.open(map, scope);
    }
    return StatementRules.isChoice(node)
        ? rules.statements.choice(node, scope, Expected.Free.LATER).value()
        : rules.calls.open(node, scope);
  }

  /** {@return the operand with no target} */
  Expression alone(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value();
      case Operand.AsKnown known ->
          known.value().type() instanceof ArrayType || known.type().equals(known.value().type())
              ? known.value()
              : rules.knownCasts.cast(known.value(), known.type());
      case Operand.Waiting waiting -> waiting.finish(Expected.Free.VALUE);
      case Operand.Choice choice -> assemble(choice, this::alone, Expected.Free.VALUE);
      case Operand.Deferred deferred -> rules.expressions.value(deferred.node(), deferred.scope());
      case Operand.Functional _, Operand.ListLiteral _, Operand.Comprehension _ ->
          madeFor(operand, Expected.target(CoreTypes.OBJECT));
    };
  }

  /** {@return the operand, converted to its target} */
  Expression complete(Operand operand, Expected.Target target) {
    return rules.targets.convert(madeFor(operand, target), target, operand.span());
  }

  /** {@return the operand, guided by its target but not yet converted to it} */
  Expression madeFor(Operand operand, Expected.Target target) {
    return switch (operand) {
      case Operand.Value value -> value.value();
      case Operand.AsKnown known -> known.value();
      case Operand.Waiting waiting -> waiting.finish(target);
      case Operand.Functional lambda ->
          rules.expressions.lambdas.implement(lambda, target, null, null);
      case Operand.ListLiteral list ->
          rules.expressions.containerLiterals.list(
              list.elements(), target, list.scope(), list.span());
      case Operand.Comprehension loop ->
          rules.expressions.containerLiterals.comprehension(loop, target);
      case Operand.Choice choice -> choiceFor(choice, target);
      case Operand.Deferred deferred ->
          rules.expressions.check(deferred.node(), deferred.scope(), target);
    };
  }

  private Expression choiceFor(Operand.Choice choice, Expected.Target target) {
    if (target.type().equals(CoreTypes.OBJECT)) {
      // The branches still get their common type, once a type argument has shaped each.
      return assemble(choice, arm -> madeFor(arm, target), Expected.Free.VALUE);
    }
    return rules.applicability.ofEachArm(choice, target.type()) == Applicability.Phase.NEVER
        ? alone(choice)
        : assemble(choice, arm -> complete(arm, target), target);
  }

  /** {@return an element of a literal, which has a real target: each branch converts to it} */
  Expression assign(Operand element, Expected.Target target) {
    return element instanceof Operand.Choice choice
            && rules.applicability.converts(choice, target.type())
        ? assemble(choice.forTarget(target.type()), arm -> assign(arm, target), target)
        : complete(element, target);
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
      complete(argument.operand(), Expected.target(PseudoType.ERROR));
    }
    return result;
  }
}
