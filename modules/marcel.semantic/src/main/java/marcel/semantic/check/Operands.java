package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** Checks arguments in two halves: before their call is resolved, and after. */
final class Operands {
  private final Rules rules;

  Operands(Rules rules) {
    this.rules = rules;
  }

  /** {@return as much of an argument as can be checked without its parameter} */
  Operand prepare(Cst.Expression node, Scope scope) {
    Operand open = open(node, scope);
    // Branches that have a useful type in common are a value like any other.
    return open instanceof Operand.Choice choice
            && isClosed(choice)
            && !type(choice).equals(Known.OBJECT)
        ? new Operand.Value(alone(choice), node.span())
        : open;
  }

  /** {@return a part of an argument, to which a target may yet pass: an element, or a branch} */
  Operand open(Cst.Expression node, Scope scope) {
    Operand open = shaped(Expressions.bare(node), scope);
    if (open == null) {
      return new Operand.Value(rules.expressions.value(node, scope), node.span());
    }
    if (!(open instanceof Operand.Closure)) {
      rules.index.typed(node.span(), type(open));
    }
    return open;
  }

  private @Nullable Operand shaped(Cst.Expression node, Scope scope) {
    return switch (node) {
      case Cst.Lambda lambda -> new Operand.Closure(lambda, scope);
      case Cst.ListLiteral list -> {
        List<Operand> elements = new ArrayList<>(list.elements().size());
        for (Cst.Expression element : list.elements()) {
          elements.add(open(element, scope));
        }
        yield new Operand.Listed(elements, scope, list.span());
      }
      case Cst.Comprehension loop ->
          rules.iterableOperations.collect(loop, loop.source(), scope, false);
      case Cst.Chain chain
          when chain.operation() instanceof Cst.Comprehension loop && !chain.negated() ->
          rules.iterableOperations.collect(loop, chain.source(), scope, false);
      case Cst.Ternary ternary -> rules.branches.open(ternary, scope);
      case Cst.Elvis elvis -> rules.branches.open(elvis, scope);
      case Cst.When when -> rules.branches.open(when, scope);
      case Cst.Switch choice -> rules.switches.open(choice, scope);
      default -> null;
    };
  }

  /** {@return whether the value of an expression or statement may be one that a target shapes} */
  static boolean mayStayOpen(@Nullable Cst node) {
    return switch (node) {
      case Cst.Lambda _, Cst.ListLiteral _, Cst.Comprehension _ -> true;
      case Cst.Ternary _, Cst.Elvis _, Cst.When _, Cst.Switch _, Cst.If _, Cst.Try _ -> true;
      case Cst.Chain chain -> mayStayOpen(chain.operation());
      case Cst.Parenthesized inner -> mayStayOpen(inner.expression());
      case Cst.ExpressionStatement lone -> mayStayOpen(lone.expression());
      case Cst.Block block ->
          !block.statements().isEmpty() && mayStayOpen(block.statements().getLast());
      case null, default -> false;
    };
  }

  /** {@return whether the operand holds no lambda or literal that a target would shape} */
  static boolean isClosed(Operand operand) {
    if (!(operand instanceof Operand.Choice choice)) {
      return operand instanceof Operand.Value;
    }
    for (Operand arm : choice.arms()) {
      if (!isClosed(arm)) {
        return false;
      }
    }
    return true;
  }

  /** {@return the type that a prepared operand would have with no target} */
  Type type(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value().type();
      case Operand.Closure lambda -> rules.lambdas.ownType(lambda.node(), lambda.scope());
      case Operand.Listed listed ->
          rules.containers.arrayOf(types(listed.elements()), listed.scope(), listed.span());
      case Operand.Collected collected -> Containers.listOf(type(collected.result()));
      case Operand.Choice choice ->
          rules.commonType.of(types(choice.arms()), choice.scope().user());
      case Operand.Deferred _ -> throw new IllegalArgumentException("the operand is not prepared");
    };
  }

  private List<Type> types(List<Operand> operands) {
    List<Type> types = new ArrayList<>(operands.size());
    for (Operand operand : operands) {
      types.add(type(operand));
    }
    return types;
  }

  /** {@return the operand with no target} */
  Expression alone(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value();
      case Operand.Closure lambda -> rules.expressions.value(lambda.node(), lambda.scope());
      case Operand.Listed listed -> rules.containers.build(listed, Known.OBJECT);
      case Operand.Collected collected -> rules.containers.build(collected, Known.OBJECT);
      case Operand.Choice choice -> assemble(choice, this::alone, Expected.Free.VALUE);
      case Operand.Deferred deferred -> rules.expressions.value(deferred.node(), deferred.scope());
    };
  }

  /** {@return the operand as a value of {@code type}} */
  Expression complete(Operand operand, Type type) {
    Expected.Target target = Expected.target(type);
    Expression value =
        switch (operand) {
          case Operand.Value checked -> checked.value();
          case Operand.Closure lambda ->
              rules.expressions.check(lambda.node(), lambda.scope(), target);
          case Operand.Listed listed -> rules.containers.build(listed, type);
          case Operand.Collected collected -> rules.containers.build(collected, type);
          case Operand.Choice choice ->
              type.equals(Known.OBJECT)
                      || rules.applicability.ofEachArm(choice, type) == Applicability.Phase.NEVER
                  ? alone(choice)
                  : assemble(choice, arm -> complete(arm, type), target);
          case Operand.Deferred deferred ->
              rules.expressions.check(deferred.node(), deferred.scope(), target);
        };
    return rules.conversions.convert(value, target, operand.span());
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
    return choice.assemble().apply(rules.branches.merge(arms, expected, choice.scope()));
  }

  /** Checks what is left of an operand whose call has failed, for the errors of its own. */
  void abandon(Operand operand) {
    complete(operand, PseudoType.ERROR);
  }
}
