package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Declare;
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
import org.jspecify.annotations.Nullable;

/** Every loop, as an endless one with jumps out of it. */
final class Loops {
  private final Rules rules;

  Loops(Rules rules) {
    this.rules = rules;
  }

  /** {@return a loop of any kind, which jumps may name by its {@code label}} */
  Checked check(Cst.Statement node, @Nullable String label, Scope scope) {
    return switch (node) {
      case Cst.While loop -> whileLoop(loop, label, scope);
      case Cst.Do loop -> doLoop(loop, label, scope);
      case Cst.For loop -> withThreeClauses(loop, label, scope);
      case Cst.ForIn loop -> forIn(loop, label, scope);
      default -> rules.statements.dispatcher.check(node, scope, Expected.Free.DISCARDED);
    };
  }

  Checked labeled(Cst.LabeledLoop node, Scope scope) {
    String label = node.label().text();
    if (scope.loopNamed(label) != null) {
      rules.report.error(
          Problem.DUPLICATE,
          node.label().span(),
          "a loop around this one is already named '" + label + "'");
    }
    return check(node.loop(), label, scope);
  }

  private Checked whileLoop(Cst.While node, @Nullable String label, Scope before) {
    Scope scope = rules.narrowing.after(node, before);
    Exit end = new Exit("exit");
    Condition condition = rules.expressions.condition(node.condition(), scope);
    Expression body = body(node.body(), label, condition.whenTrue(), end);
    return tested(condition, end, scope, node.span(), test -> List.of(test, body));
  }

  /**
   * {@return a loop whose body has been checked} With no {@code break}, what follows knows that the
   * condition has failed, and has the names that this binds.
   *
   * @param pass puts the test that ends the loop among the statements of one pass
   */
  private static Checked tested(
      Condition condition,
      Exit end,
      Scope start,
      Span span,
      Function<Expression, List<Expression>> pass) {
    Scope after = end.isUsed() ? start : condition.whenFalse();
    List<Expression> outside = new ArrayList<>();
    List<Expression> inside = new ArrayList<>();
    for (Expression step : condition.setup()) {
      (step instanceof Declare name && after.has(name.local()) ? outside : inside).add(step);
    }
    inside.addAll(pass.apply(end.unless(condition.test())));
    return new Checked(
        Code.then(outside, end.after(new Loop(Block.of(inside, span), span)), span), after);
  }

  private Checked doLoop(Cst.Do node, @Nullable String label, Scope before) {
    Scope scope = rules.narrowing.after(node, before);
    if (node.condition() == null) {
      return new Checked(
          Block.of(List.of(rules.statements.run(node.body(), before)), node.span()), scope);
    }
    Exit end = new Exit("exit");
    Expression body = body(node.body(), label, scope, end);
    Condition condition = rules.expressions.condition(node.condition(), scope);
    return body.type() == PseudoType.NOTHING
        ? new Checked(end.after(new Loop(Block.of(List.of(body), node.span()), node.span())), scope)
        : tested(condition, end, scope, node.span(), test -> List.of(body, test));
  }

  private Checked withThreeClauses(Cst.For node, @Nullable String label, Scope outer) {
    List<Expression> start = new ArrayList<>();
    Scope scope = outer;
    for (Cst.Statement statement : node.start()) {
      if (statement instanceof Cst.Local
          || statement instanceof Cst.LocalOrCall
          || rules.statements.locals.several(statement, scope) != null) {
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
    Expression body = body(node.body(), label, condition.whenTrue(), end);
    Scope first = scope;
    List<Expression> rest = new ArrayList<>(List.of(body));
    scope = rules.narrowing.after(node.body(), condition.whenTrue());
    for (Cst.Expression step : node.steps()) {
      rest.add(
          rules.expressions.check(
              step, rules.narrowing.during(step, scope), Expected.Free.DISCARDED));
      scope = rules.narrowing.after(step, scope);
    }
    Checked loop =
        tested(
            condition,
            end,
            first,
            node.span(),
            test -> {
              if (node.condition() != null) {
                rest.addFirst(test);
              }
              return rest;
            });
    start.add(loop.code());
    return new Checked(Block.of(start, node.span()), outer.afterAny(List.of(loop.after())));
  }

  private Checked forIn(Cst.ForIn node, @Nullable String label, Scope before) {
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
    pass.add(body(node.body(), label, scope, iteration.exit()));
    return new Checked(iteration.loop(Block.of(pass, node.span())), outer);
  }

  private Expression body(Cst.Statement node, @Nullable String label, Scope scope, Exit end) {
    Exit next = new Exit("next");
    return next.after(
        rules.statements.run(
            node, scope.inLoop(new Scope.LoopExits(label, end, next, scope.loop()))));
  }
}
