package marcel.semantic.check;

import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
import marcel.semantic.ast.Expression.WriteLocal;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.Type;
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
    return node.negated() ? Truthiness.not(rules.truth.of(result), node.span()) : result;
  }

  Expression check(
      Cst.Operation node, Cst.@Nullable Expression source, Scope scope, Expected expected) {
    return switch (node) {
      case Cst.Comprehension loop ->
          rules.containers.build(collect(loop, source, scope, true), Containers.targetOf(expected));
      case Cst.Search search -> search(search, source, scope);
    };
  }

  /**
   * {@return the loop without its collection; {@code targeted} if that is chosen before it runs on}
   */
  Operand.Collected collect(
      Cst.Comprehension node, Cst.@Nullable Expression source, Scope scope, boolean targeted) {
    Walk walk = walk(source, node.span(), scope);
    Declare variable = bind(node.variable(), walk, scope);
    Scope inner = scope.with(variable.local());
    rules.index.scope(node.span(), inner);
    Expression filter =
        node.filter() == null ? null : rules.expressions.condition(node.filter(), inner);
    Operand result;
    if (node.mapping() == null) {
      result = new Operand.Value(Code.read(variable.local(), node.variable().span()));
    } else {
      result =
          targeted
              ? new Operand.Deferred(node.mapping(), inner)
              : rules.operands.open(node.mapping(), inner);
    }
    return new Operand.Collected(walk, variable, filter, result, scope, node.span());
  }

  private Expression search(Cst.Search node, Cst.@Nullable Expression source, Scope scope) {
    Span span = node.span();
    Walk walk = walk(source, span, scope);
    Declare variable = bind(node.variable(), walk, scope);
    Scope inner = scope.with(variable.local());
    rules.index.scope(span, inner);
    Expression test = rules.expressions.condition(node.predicate(), inner);

    boolean all = node.kind() == Cst.SearchKind.ALL;
    boolean finds = node.kind() == Cst.SearchKind.FIND;
    Expression settled =
        finds ? Code.box(Code.read(variable.local(), span)) : Code.constant(!all, span);
    Temporaries setup = new Temporaries();
    LocalSymbol answer =
        setup.variable(
            settled.type(), finds ? Code.constant(null, span) : Code.constant(all, span));
    Expression stop =
        Block.of(List.of(new WriteLocal(answer, settled, span), walk.exit().jump(span)), span);
    setup.add(
        walk.loop(
            Block.of(
                List.of(variable, Code.when(all ? Truthiness.not(test, span) : test, stop)),
                span)));
    return setup.then(Code.read(answer, span));
  }

  private Walk walk(Cst.@Nullable Expression source, Span span, Scope scope) {
    return source == null ? Walk.ofError(span) : rules.walks.over(source, false, scope);
  }

  private Declare bind(Cst.Variable node, Walk walk, Scope scope) {
    Type declared = rules.locals.declaredType(node, scope);
    LocalSymbol variable =
        rules.locals.hiding(node.name(), declared == null ? walk.element().type() : declared);
    return rules.conversions.bind(variable, walk.element());
  }
}
