package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.build.Exit;
import marcel.semantic.build.Iteration;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;

/** Every loop, as an endless one with jumps out of it. */
final class Loops {
  private final Rules rules;

  Loops(Rules rules) {
    this.rules = rules;
  }

  Checked whileLoop(Cst.While node, Scope scope) {
    Exit end = new Exit("exit");
    Condition condition = rules.expressions.condition(node.condition(), scope);
    List<Expression> pass = new ArrayList<>(condition.setup());
    pass.add(end.unless(condition.test()));
    pass.add(body(node.body(), condition.whenTrue(), end));
    return new Checked(endless(pass, end, node.span()), scope);
  }

  Checked doLoop(Cst.Do node, Scope scope) {
    if (node.condition() == null) {
      return new Checked(
          Block.of(List.of(rules.statements.run(node.body(), scope)), node.span()), scope);
    }
    Exit end = new Exit("exit");
    Expression body = body(node.body(), scope, end);
    Expression test = rules.expressions.condition(node.condition(), scope).test();
    List<Expression> pass =
        body.type() == PseudoType.NOTHING ? List.of(body) : List.of(body, end.unless(test));
    return new Checked(endless(pass, end, node.span()), scope);
  }

  Checked classic(Cst.For node, Scope outer) {
    List<Expression> start = new ArrayList<>();
    Scope scope = outer;
    for (Cst.Statement statement : node.start()) {
      if (statement instanceof Cst.Local || statement instanceof Cst.LocalOrCall) {
        scope = rules.statements.dispatcher.declare(statement, scope, start);
      } else {
        start.add(rules.statements.run(statement, scope));
      }
    }
    rules.notes.scope(node.span(), scope);
    Exit end = new Exit("exit");
    List<Expression> pass = new ArrayList<>();
    if (node.condition() != null) {
      Condition condition = rules.expressions.condition(node.condition(), scope);
      pass.add(end.unless(condition.test()));
      scope = condition.whenTrue();
    }
    pass.add(body(node.body(), scope, end));
    for (Cst.Expression step : node.steps()) {
      pass.add(rules.expressions.check(step, scope, Expected.Free.DISCARDED));
    }
    start.add(endless(pass, end, node.span()));
    return new Checked(Block.of(start, node.span()), outer);
  }

  Checked forIn(Cst.ForIn node, Scope outer) {
    Iteration iteration =
        rules.statements.iterations.over(
            node.source(), node.binder() instanceof Cst.Bindings, outer);
    List<Expression> pass = new ArrayList<>();
    Scope scope =
        switch (node.binder()) {
          case Cst.Bindings several ->
              rules.statements.destructurings.bind(several, iteration.element(), outer, pass);
          case Cst.Variable one -> {
            Type declared = rules.variables.declaredType(one, outer);
            LocalSymbol local =
                rules.variables.introduce(
                    one.name(), declared == null ? iteration.element().type() : declared, outer);
            pass.add(rules.targets.bind(local, iteration.element()));
            yield outer.with(local);
          }
        };
    pass.add(body(node.body(), scope, iteration.exit()));
    return new Checked(iteration.loop(Block.of(pass, node.span())), outer);
  }

  private Expression body(Cst.Statement node, Scope scope, Exit end) {
    Exit next = new Exit("next");
    return next.after(rules.statements.run(node, scope.inLoop(new Scope.LoopExits(end, next))));
  }

  private static Expression endless(List<Expression> pass, Exit end, Span span) {
    return end.after(new Loop(Block.of(pass, span), span));
  }
}
