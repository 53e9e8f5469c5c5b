package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.lookup.Known;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Checks arguments in two halves: before their call is resolved, and after. */
final class Operands {
  private final Rules rules;

  Operands(Rules rules) {
    this.rules = rules;
  }

  /** {@return as much of an argument as can be checked without its parameter} */
  Operand prepare(Cst.Expression node, Scope scope) {
    Cst.Expression bare = Expressions.bare(node);
    if (Lambdas.in(bare) != null) {
      return new Operand.Deferred(node, scope);
    }
    if (bare instanceof Cst.ListLiteral list) {
      List<Operand> elements = new ArrayList<>(list.elements().size());
      for (Cst.Expression element : list.elements()) {
        elements.add(prepare(element, scope));
      }
      return new Operand.Listed(elements, scope, node.span());
    }
    if (bare instanceof Cst.Comprehension loop) {
      return rules.iterableOperations.collect(loop, loop.source(), scope, false);
    }
    if (bare instanceof Cst.Chain chain && chain.operation() instanceof Cst.Comprehension loop) {
      return rules.iterableOperations.collect(loop, chain.source(), scope, false);
    }
    return new Operand.Value(rules.expressions.value(node, scope), node.span());
  }

  /** {@return the type that a prepared operand would have with no target} */
  Type type(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value().type();
      case Operand.Deferred deferred -> rules.lambdas.ownType(lambda(deferred), deferred.scope());
      case Operand.Listed listed -> {
        List<Type> types = new ArrayList<>(listed.elements().size());
        for (Operand element : listed.elements()) {
          types.add(type(element));
        }
        yield rules.containers.arrayOf(types, listed.scope(), listed.span());
      }
      case Operand.Collected collected -> Containers.listOf(type(collected.result()));
    };
  }

  static Cst.Lambda lambda(Operand.Deferred prepared) {
    return Objects.requireNonNull(Lambdas.in(prepared.node()));
  }

  /** {@return the operand with no target} */
  Expression alone(Operand operand) {
    return switch (operand) {
      case Operand.Value value -> value.value();
      case Operand.Deferred deferred -> rules.expressions.value(deferred.node(), deferred.scope());
      case Operand.Listed listed -> rules.containers.build(listed, Known.OBJECT);
      case Operand.Collected collected -> rules.containers.build(collected, Known.OBJECT);
    };
  }

  /** {@return the operand as a value of {@code type}} */
  Expression complete(Operand operand, Type type) {
    Expected.Target target = Expected.target(type);
    Expression value =
        switch (operand) {
          case Operand.Value checked -> checked.value();
          case Operand.Deferred deferred ->
              rules.expressions.check(deferred.node(), deferred.scope(), target);
          case Operand.Listed listed -> rules.containers.build(listed, type);
          case Operand.Collected collected -> rules.containers.build(collected, type);
        };
    return rules.conversions.convert(value, target, operand.span());
  }

  /** Checks what is left of an operand whose call has failed, for the errors of its own. */
  void abandon(Operand operand) {
    complete(operand, PseudoType.ERROR);
  }
}
