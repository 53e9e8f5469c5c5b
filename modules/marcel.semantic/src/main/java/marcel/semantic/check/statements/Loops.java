package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.build.Code;
import marcel.semantic.build.Exit;
import marcel.semantic.build.Iteration;
import marcel.semantic.check.Rules;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.LocalSymbol;
import marcel.semantic.symbol.PseudoType;

/** Every loop, as an endless one with jumps out of it. */
final class Loops {
  private final Rules rules;

  Loops(Rules rules) {
    this.rules = rules;
  }

  Checked whileLoop(Cst.While node, Scope before) {
    Scope scope = rules.narrowing.after(node, before);
    Exit end = new Exit("exit");
    Condition condition = rules.expressions.condition(node.condition(), scope);
    Expression body = body(node.body(), condition.whenTrue(), end);
    Scope after = after(condition, end, scope);
    List<Expression> pass = new ArrayList<>(condition.setup());
    pass.add(end.unless(condition.test()));
    pass.add(body);
    return new Checked(endless(pass, end, node.span()), after);
  }

  /**
   * {@return the scope after a loop whose body has been checked} With no {@code break}, its
   * condition has failed.
   */
  private static Scope after(Condition condition, Exit end, Scope start) {
    return end.isUsed() ? start : start.afterAny(List.of(condition.whenFalse()));
  }

  Checked doLoop(Cst.Do node, Scope before) {
    Scope scope = rules.narrowing.after(node, before);
    if (node.condition() == null) {
      return new Checked(
          Block.of(List.of(rules.statements.run(node.body(), before)), node.span()), scope);
    }
    Exit end = new Exit("exit");
    Expression body = body(node.body(), scope, end);
    Condition condition = rules.expressions.condition(node.condition(), scope);
    Scope after = after(condition, end, scope);
    List<Expression> pass =
        body.type() == PseudoType.NOTHING
            ? List.of(body)
            : List.of(body, end.unless(condition.test()));
    return new Checked(endless(pass, end, node.span()), after);
  }

  Checked classic(Cst.For node, Scope outer) {
    List<Expression> start = new ArrayList<>();
    Scope scope = outer;
    for (Cst.Statement statement : node.start()) {
      if (statement instanceof Cst.Local || statement instanceof Cst.LocalOrCall) {
        scope = rules.statements.dispatcher.declare(statement, scope, start);
      } else {
        start.add(rules.statements.run(statement, scope));
        scope = rules.narrowing.after(statement, scope);
      }
    }
    scope = rules.narrowing.after(node, scope);
    rules.notes.scope(node.span(), scope);
    Exit end = new Exit("exit");
    Condition condition =
        node.condition() == null
            ? Condition.of(Code.constant(true, node.span()), scope)
            : rules.expressions.condition(node.condition(), scope);
    Expression body = body(node.body(), condition.whenTrue(), end);
    Scope after = outer.afterAny(List.of(after(condition, end, scope)));
    List<Expression> pass = new ArrayList<>();
    if (node.condition() != null) {
      pass.add(end.unless(condition.test()));
    }
    pass.add(body);
    scope = rules.narrowing.after(node.body(), condition.whenTrue());
    for (Cst.Expression step : node.steps()) {
      pass.add(
          rules.expressions.check(
              step, rules.narrowing.during(step, scope), Expected.Free.DISCARDED));
      scope = rules.narrowing.after(step, scope);
    }
    start.add(endless(pass, end, node.span()));
    return new Checked(Block.of(start, node.span()), after);
  }

  Checked forIn(Cst.ForIn node, Scope before) {
    Scope outer = rules.narrowing.after(node, before);
    Iteration iteration =
        rules.statements.iterations.over(
            node.source(),
            node.binder() instanceof Cst.Bindings,
            rules.narrowing.during(node.source(), before));
    List<Expression> pass = new ArrayList<>();
    Scope scope =
        switch (node.binder()) {
          case Cst.Bindings several ->
              rules.statements.destructurings.bind(several, iteration.element(), outer, pass);
          case Cst.Variable one -> {
            KnownType declared = rules.variables.declaredType(one, outer);
            LocalSymbol local =
                declared == null
                    ? rules.variables.introduce(
                        one.name(), iteration.element().type(), iteration.element(), outer)
                    : rules.variables.introduce(one.name(), declared, outer);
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
