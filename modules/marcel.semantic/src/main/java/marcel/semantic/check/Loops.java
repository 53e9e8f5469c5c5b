package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Every loop, as an endless one with jumps out of it. */
final class Loops {
  private final Rules rules;

  Loops(Rules rules) {
    this.rules = rules;
  }

  Expression whileLoop(Cst.While node, Scope scope) {
    Exit end = new Exit("exit");
    Truthiness.Guard guard = rules.truth.guard(node.condition(), scope);
    List<Expression> pass = new ArrayList<>(guard.setup());
    pass.add(end.unless(guard.test()));
    pass.add(body(node.body(), guard.scope(), end));
    return endless(pass, end, node.span());
  }

  Expression doLoop(Cst.Do node, Scope scope) {
    if (node.condition() == null) {
      return Block.of(List.of(rules.statements.run(node.body(), scope)), node.span());
    }
    Exit end = new Exit("exit");
    Expression body = body(node.body(), scope, end);
    Expression test = rules.expressions.condition(node.condition(), scope);
    return endless(
        body.type() == PseudoType.NOTHING ? List.of(body) : List.of(body, end.unless(test)),
        end,
        node.span());
  }

  Expression classic(Cst.For node, Scope outer) {
    List<Expression> start = new ArrayList<>();
    Scope scope = outer;
    for (Cst.Statement statement : node.start()) {
      if (statement instanceof Cst.Local || statement instanceof Cst.LocalOrCall) {
        scope = rules.statements.declare(statement, scope, start);
      } else {
        start.add(rules.statements.run(statement, scope));
      }
    }
    rules.index.scope(node.span(), scope);
    Exit end = new Exit("exit");
    List<Expression> pass = new ArrayList<>();
    if (node.condition() != null) {
      pass.add(end.unless(rules.expressions.condition(node.condition(), scope)));
    }
    pass.add(body(node.body(), scope, end));
    for (Cst.Expression step : node.steps()) {
      pass.add(rules.expressions.discarded(step, scope));
    }
    start.add(endless(pass, end, node.span()));
    return Block.of(start, node.span());
  }

  Expression forIn(Cst.ForIn node, Scope outer) {
    Walk walk = rules.walks.over(node.source(), node.binder() instanceof Cst.Bindings, outer);
    List<Expression> pass = new ArrayList<>();
    Scope scope =
        switch (node.binder()) {
          case Cst.Bindings several ->
              rules.destructurings.bind(several, walk.element(), outer, pass);
          case Cst.Variable one -> {
            Type declared = rules.locals.declaredType(one, outer);
            LocalSymbol local =
                rules.locals.introduce(
                    one.name(), declared == null ? walk.element().type() : declared, outer);
            pass.add(rules.conversions.bind(local, walk.element()));
            yield outer.with(local);
          }
        };
    pass.add(body(node.body(), scope, walk.exit()));
    return walk.loop(Block.of(pass, node.span()));
  }

  private Expression body(Cst.Statement node, Scope scope, Exit end) {
    Exit next = new Exit("next");
    return next.after(rules.statements.run(node, scope.inLoop(new Scope.LoopExits(end, next))));
  }

  private static Expression endless(List<Expression> pass, Exit end, Span span) {
    return end.after(new Loop(Block.of(pass, span), span));
  }
}
