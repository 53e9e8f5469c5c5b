package marcel.semantic.check;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.lookup.TypeNames;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;

/** Sends each statement to the rule for its construct, and gives it the value that is expected. */
final class Statements {
  private final Rules rules;

  Statements(Rules rules) {
    this.rules = rules;
  }

  Expression run(Cst.Statement node, Scope scope) {
    return check(node, scope, Expected.Free.DISCARDED);
  }

  /**
   * {@return the statement, converted if there is a target, and otherwise void if it has no value}
   */
  Expression check(Cst.Statement node, Scope scope, Expected expected) {
    rules.index.scope(node.span(), scope);
    return switch (node) {
      case Cst.ExpressionStatement statement -> expression(statement.expression(), scope, expected);
      case Cst.Block block -> sequence(block.statements(), scope, expected, block.span());
      case Cst.If choice -> rules.branches.ifElse(choice, scope, expected);
      case Cst.Return exit -> rules.jumps.returning(exit, scope);
      case Cst.ForIn loop -> valueless(rules.loops.forIn(loop, scope), expected);
      case Cst.For loop -> valueless(rules.loops.classic(loop, scope), expected);
      case Cst.While loop -> valueless(rules.loops.whileLoop(loop, scope), expected);
      case Cst.Do loop -> valueless(rules.loops.doLoop(loop, scope), expected);
      case Cst.Try attempt -> rules.tries.check(attempt, scope, expected);
      case Cst.Throw thrown -> rules.jumps.throwing(thrown, scope);
      case Cst.Break jump -> rules.jumps.inLoop("break", jump.span(), scope);
      case Cst.Continue jump -> rules.jumps.inLoop("continue", jump.span(), scope);
      case Cst.LocalOrCall either when !isDeclaration(either, scope) ->
          expression(either.call(), scope, expected);
      case Cst.Local _, Cst.LocalOrCall _, Cst.Destructuring _ ->
          sequence(List.of(node), scope, expected, node.span());
      case Cst.Empty empty -> valueless(Code.nothing(empty.span()), expected);
      case Cst.Invalid skipped -> {
        // It may have been a return, so nothing after it is missing one.
        rules.report.broken(skipped.span());
        yield Jumps.broken(skipped.span());
      }
    };
  }

  private Expression expression(Cst.Expression node, Scope scope, Expected expected) {
    // Here a void call is no mistake: it gives null.
    Expression value =
        rules.expressions.check(
            node, scope, expected == Expected.Free.VALUE ? Expected.Free.ANYTHING : expected);
    if (value.type() == Primitive.VOID) {
      return valueless(value, expected, node.span());
    }
    return expected instanceof Expected.Target target
        ? rules.conversions.convert(value, target, node.span())
        : value;
  }

  /** {@return a statement whose value is an argument, with its lambdas and literals left open} */
  Operand open(Cst.Statement node, Scope scope) {
    return switch (Operands.mayStayOpen(node) ? node : null) {
      case Cst.ExpressionStatement lone -> rules.operands.open(lone.expression(), scope);
      case Cst.If choice -> rules.branches.open(choice, scope);
      case Cst.Try attempt -> rules.tries.open(attempt, scope);
      case Cst.Block block -> {
        List<Expression> before = new ArrayList<>();
        Scope last = leadIn(block.statements(), scope, before, block.span());
        yield new Operand.Choice(
            List.of(open(block.statements().getLast(), last)),
            merged -> Code.then(before, merged.arms().getFirst(), block.span()),
            scope,
            block.span());
      }
      case null, default ->
          new Operand.Value(
              Branches.orNull(check(node, scope, Expected.Free.VALUE), Expected.Free.VALUE));
    };
  }

  /** {@return statements in a scope of their own, with the value of the last} */
  Expression sequence(List<Cst.Statement> nodes, Scope start, Expected expected, Span span) {
    List<Expression> statements = new ArrayList<>(nodes.size());
    Scope scope = leadIn(nodes, start, statements, span);
    if (nodes.isEmpty()) {
      return valueless(Code.nothing(span), expected, span);
    }
    if (expected != Expected.Free.DISCARDED && !isDeclaration(nodes.getLast(), scope)) {
      return last(statements, nodes.getLast(), scope, expected, span);
    }
    add(nodes.getLast(), scope, statements, span);
    return valueless(Block.of(statements, span), expected, nodes.getLast().span());
  }

  /** Adds all but the last statement of a block, and gives the scope of that one. */
  private Scope leadIn(
      List<Cst.Statement> nodes, Scope start, List<Expression> statements, Span block) {
    Scope scope = start;
    rules.index.scope(block, scope);
    for (int i = 1; i < nodes.size(); i++) {
      scope = add(nodes.get(i - 1), scope, statements, block);
      Cst.Statement next = nodes.get(i);
      if (nodes.get(i - 1) instanceof Cst.Return
          && !(next instanceof Cst.Invalid || next instanceof Cst.Empty)) {
        rules.report.error(
            Problem.UNREACHABLE,
            next.span(),
            "this statement follows a 'return', so it can never run");
      }
    }
    return scope;
  }

  private Scope add(Cst.Statement node, Scope scope, List<Expression> statements, Span block) {
    if (!isDeclaration(node, scope)) {
      statements.add(run(node, scope));
      return scope;
    }
    Scope after = declare(node, scope, statements);
    if (rules.scriptVariables.wants(node, scope)) {
      rules.scriptVariables.adopt(scope, after, statements);
      return scope;
    }
    rules.index.scope(new Span(node.span().end(), Math.max(node.span().end(), block.end())), after);
    return after;
  }

  private Expression last(
      List<Expression> statements, Cst.Statement node, Scope scope, Expected expected, Span span) {
    boolean reached = Block.of(statements, span).type() != PseudoType.NOTHING;
    Expression value = check(node, scope, reached ? expected : Expected.Free.DISCARDED);
    return Code.then(statements, value, span);
  }

  private boolean isDeclaration(Cst.Statement node, Scope scope) {
    if (!(node instanceof Cst.LocalOrCall either)) {
      return node instanceof Cst.Local || node instanceof Cst.Destructuring;
    }
    if (!(either.local().variable().type() instanceof Cst.NamedType named)) {
      return true;
    }
    // `Fil f` is a misspelt declaration, unless there is such a function.
    Cst.Name last = named.name().last();
    return rules.types.exists(named.name(), scope.user())
        || (TypeNames.startsWithCapital(last.text())
            && named.name().parts().size() == 1
            && !rules.calls.hasFunction(last, scope));
  }

  /** Adds a declaration to {@code statements}, and gives the scope that follows it. */
  Scope declare(Cst.Statement node, Scope scope, List<Expression> statements) {
    if (node instanceof Cst.Destructuring several) {
      return rules.destructurings.declare(several, scope, statements);
    }
    Cst.Local local = node instanceof Cst.LocalOrCall either ? either.local() : (Cst.Local) node;
    return rules.locals.declare(local, scope, statements);
  }

  Expression valueless(Expression statement, Expected expected) {
    return valueless(statement, expected, statement.span());
  }

  /** {@return a statement that has no value, followed by null if there is a target} */
  private Expression valueless(Expression statement, Expected expected, Span span) {
    if (!(expected instanceof Expected.Target target) || statement.type() == PseudoType.NOTHING) {
      return statement;
    }
    return target.type() instanceof Primitive
        ? rules.fail(
            Problem.NO_VALUE, span, "expected " + target.type() + ", but this gives no value")
        : Block.of(List.of(statement), Code.zero(target.type(), span), span);
  }
}
