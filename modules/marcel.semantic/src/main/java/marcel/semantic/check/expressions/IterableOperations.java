package marcel.semantic.check.expressions;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Iteration;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import org.jspecify.annotations.Nullable;

/** {@code [for …]}, {@code when T x in …} and their chains, as plain loops. */
final class IterableOperations {
  private final Rules rules;

  IterableOperations(Rules rules) {
    this.rules = rules;
  }

  Expression chain(Cst.Chain node, Scope scope, Expected expected) {
    Expression result =
        check(
            node.operation(),
            node.source(),
            scope,
            node.negated() ? Expected.Free.VALUE : expected);
    return node.negated() ? Constants.not(Code.truth(result), node.span()) : result;
  }

  Expression check(
      Cst.Operation node, Cst.@Nullable Expression source, Scope scope, Expected expected) {
    return switch (node) {
      case Cst.Comprehension loop ->
          rules.expressions.containerLiterals.comprehension(
              collect(loop, source, scope, true), expected.orAnyObject());
      case Cst.Search search -> search(search, source, scope);
    };
  }

  /**
   * {@return the loop without its collection; {@code targeted} if that is chosen before it runs on}
   */
  Operand.Comprehension collect(
      Cst.Comprehension node, Cst.@Nullable Expression source, Scope scope, boolean targeted) {
    Iteration iteration = iteration(source, node.span(), scope);
    Declare variable = bind(node.variable(), iteration, scope);
    Scope inner = scope.with(variable.local());
    rules.notes.scope(node.span(), inner);
    Condition filter =
        node.filter() == null ? null : rules.expressions.condition(node.filter(), inner);
    Scope kept = filter == null ? inner : filter.whenTrue();
    Operand result;
    if (node.mapping() == null) {
      result =
          new Operand.Value(
              rules.narrowing.read(Code.read(variable.local(), node.variable().span()), kept));
    } else {
      result =
          targeted
              ? new Operand.Deferred(node.mapping(), kept)
              : rules.expressions.operands.open(node.mapping(), kept);
    }
    return new Operand.Comprehension(
        action -> {
          Expression ifKept =
              filter == null
                  ? action
                  : Code.then(filter.setup(), Code.when(filter.test(), action), node.span());
          return iteration.loop(Block.of(List.of(variable, ifKept), node.span()));
        },
        result,
        node.span());
  }

  private Expression search(Cst.Search node, Cst.@Nullable Expression source, Scope scope) {
    Span span = node.span();
    Iteration iteration = iteration(source, span, scope);
    Declare variable = bind(node.variable(), iteration, scope);
    Scope inner = scope.with(variable.local());
    rules.notes.scope(span, inner);
    Condition predicate = rules.expressions.condition(node.predicate(), inner);
    Expression test = predicate.value();

    boolean all = node.kind() == Cst.SearchKind.ALL;
    boolean finds = node.kind() == Cst.SearchKind.FIND;
    Expression settled =
        finds
            ? Code.box(
                rules.narrowing.read(Code.read(variable.local(), span), predicate.whenTrue()))
            : Code.constant(!all, span);
    Temporaries setup = new Temporaries();
    LocalSymbol answer =
        setup.variable(
            settled.type(), finds ? Code.constant(null, span) : Code.constant(all, span));
    Expression stop =
        Block.of(List.of(new WriteLocal(answer, settled, span), iteration.exit().jump(span)), span);
    setup.add(
        iteration.loop(
            Block.of(
                List.of(variable, Code.when(all ? Constants.not(test, span) : test, stop)), span)));
    return setup.then(rules.known.sameAs(Code.read(answer, span), settled));
  }

  private Iteration iteration(Cst.@Nullable Expression source, Span span, Scope scope) {
    return source == null ? Iteration.ofError(span) : rules.statements.iteration(source, scope);
  }

  private Declare bind(Cst.Variable node, Iteration iteration, Scope scope) {
    KnownType declared = rules.variables.declaredType(node, scope);
    LocalSymbol variable =
        declared != null
            ? rules.variables.hiding(node.name(), declared)
            : rules.variables.hiding(node.name(), iteration.element().type(), iteration.element());
    return rules.targets.bind(variable, iteration.element());
  }
}
