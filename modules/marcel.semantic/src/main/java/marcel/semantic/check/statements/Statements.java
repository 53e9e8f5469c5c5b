package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.reading.AssertReading;
import marcel.parser.reading.BlockReading;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.build.Code;
import marcel.semantic.build.ExactCalls;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.declare.TypeNames;
import marcel.semantic.known.ListChoices;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;

/** Sends each statement to the rule for its construct, and gives it the value that is expected. */
final class Statements {
  private final Rules rules;

  Statements(Rules rules) {
    this.rules = rules;
  }

  /**
   * {@return the statement, converted if there is a target, and otherwise void if it has no value}
   */
  Checked check(Cst.Statement written, Scope scope, Expected expected) {
    Cst.Statement node = reread(written, scope);
    if (expected == Expected.Free.LATER && !mayStayOpen(node)) {
      return orNull(check(node, scope, Expected.Free.VALUE));
    }
    rules.notes.scope(node.span(), scope);
    return switch (node) {
      case Cst.ExpressionStatement statement -> expression(statement.expression(), scope, expected);
      case Cst.Block block -> sequence(block.statements(), scope, expected, block.span());
      case Cst.If choice -> rules.statements.branches.ifElse(choice, scope, expected);
      case Cst.Return exit ->
          new Checked(
              rules.statements.jumps.returning(exit, rules.narrowing.during(exit, scope)), scope);
      case Cst.ForIn _, Cst.For _, Cst.While _, Cst.Do _ ->
          valueless(rules.statements.loops.check(node, null, scope), expected);
      case Cst.LabeledLoop loop -> valueless(rules.statements.loops.labeled(loop, scope), expected);
      case Cst.LabeledBreak jump ->
          new Checked(
              rules.statements.jumps.toLabel("break", jump.label(), jump.span(), scope), scope);
      case Cst.LabeledContinue jump ->
          new Checked(
              rules.statements.jumps.toLabel("continue", jump.label(), jump.span(), scope), scope);
      case Cst.Assert assertion ->
          valueless(rules.statements.assertions.check(assertion, scope), expected);
      case Cst.Try attempt -> rules.statements.tries.check(attempt, scope, expected);
      case Cst.Throw thrown ->
          new Checked(
              rules.expressions.value(thrown, rules.narrowing.during(thrown, scope)), scope);
      case Cst.Break jump ->
          new Checked(rules.statements.jumps.inLoop("break", jump.span(), scope), scope);
      case Cst.Continue jump ->
          new Checked(rules.statements.jumps.inLoop("continue", jump.span(), scope), scope);
      case Cst.LocalOrCall either when !isDeclaration(either, scope) ->
          expression(either.call(), scope, expected);
      case Cst.Local _,
          Cst.Locals _,
          Cst.LocalOrCall _,
          Cst.Destructuring _,
          Cst.AnnotatedLocal _ ->
          sequence(List.of(node), scope, expected, node.span());

      case Cst.Empty empty -> valueless(new Checked(Code.nothing(empty.span()), scope), expected);
      case Cst.Invalid skipped -> {
        // It may have been a return, so nothing after it is missing one.
        rules.report.broken(skipped.span());
        yield new Checked(Code.brokenJump(skipped.span()), scope);
      }
    };
  }

  /**
   * No word is reserved for these forms, so they parse as calls, and are those where a function
   * fits the name.
   */
  private Cst.Statement reread(Cst.Statement node, Scope scope) {
    Cst.Assert assertion = AssertReading.of(node, rules.report.source());
    if (assertion != null && !rules.calls.isTaken(new Cst.Name("assert", node.span()), scope)) {
      return assertion;
    }
    return Objects.requireNonNullElse(rules.statements.locals.several(node, scope), node);
  }

  /** {@return whether the value of a statement or expression may be one that a target shapes} */
  private static boolean mayStayOpen(Cst node) {
    if (node instanceof Cst.ExpressionStatement lone) {
      return mayStayOpen(Parentheses.inside(lone.expression()));
    }
    if (node instanceof Cst.Block block) {
      return !block.statements().isEmpty() && mayStayOpen(block.statements().getLast());
    }
    Cst last = node instanceof Cst.Chain chain ? chain.operation() : node;
    return last instanceof Cst.Call
        || last instanceof Cst.New
        || last instanceof Cst.MapLiteral
        || last instanceof Cst.Lambda
        || last instanceof Cst.MethodReference
        || last instanceof Cst.ListLiteral
        || last instanceof Cst.Comprehension
        || last instanceof Cst.If
        || last instanceof Cst.Try
        || StatementRules.isChoice(last);
  }

  private Checked expression(Cst.Expression node, Scope before, Expected expected) {
    if (expected == Expected.Free.LATER) {
      return open(node, before);
    }
    BlockReading.Synchronized block = rules.statements.locks.read(node, before);
    if (block != null) {
      return rules.statements.locks.check(block, before, expected);
    }
    if (expected == Expected.Free.DISCARDED
        && StatementRules.isChoice(node)
        && !(node instanceof Cst.Elvis)) {
      // Its branches may jump, and so say something of what follows.
      Checked choice = rules.statements.choice(node, before, expected);
      rules.indexed(node.span(), choice.code());
      return choice;
    }
    Scope scope = rules.narrowing.during(node, before);
    Scope after = rules.narrowing.after(node, before);
    // Here a void call is no mistake: it gives null.
    Expression value =
        rules.expressions.check(
            node, scope, expected == Expected.Free.VALUE ? Expected.Free.ANYTHING : expected);
    return new Checked(fitted(value, expected, node.span()), after);
  }

  /**
   * {@return an expression statement whose target comes later} Unlike an operand, it may be void.
   */
  private Checked open(Cst.Expression node, Scope before) {
    Span span = node.span();
    Scope scope = rules.narrowing.during(node, before);
    Scope after = rules.narrowing.after(node, before);
    if (!(Parentheses.inside(node) instanceof Cst.Call call)) {
      return new Checked(rules.expressions.open(node, scope), after);
    }
    Operand open = rules.calls.open(call, scope);
    if (open instanceof Operand.Waiting waiting) {
      return new Checked(waiting.then(value -> rules.indexed(span, value), span), after);
    }
    return orNull(
        open instanceof Operand.Value(Expression value, _)
            ? new Checked(fitted(rules.indexed(span, value), Expected.Free.VALUE, span), after)
            : expression(node, before, Expected.Free.VALUE));
  }

  private Expression fitted(Expression value, Expected expected, Span span) {
    if (ExactCalls.isOne(value) && expected.orAnyObject().type().equals(CoreTypes.OBJECT)) {
      return ExactCalls.giving(value, Primitive.VOID, value.type(), other -> other);
    }
    if (value.type() == Primitive.VOID) {
      return rules.targets.valueless(value, expected, span);
    }
    return expected instanceof Expected.Target target
        ? rules.targets.convert(value, target, span)
        : value;
  }

  private static Checked orNull(Checked statement) {
    return new Checked(Targets.orNull(statement.code(), Expected.Free.VALUE), statement.after());
  }

  private Checked valueless(Checked statement, Expected expected) {
    return new Checked(rules.targets.valueless(statement.code(), expected), statement.after());
  }

  /** {@return statements in a scope of their own, with the value of the last} */
  Checked sequence(List<Cst.Statement> nodes, Scope start, Expected expected, Span span) {
    List<Expression> statements = new ArrayList<>(nodes.size());
    Scope scope = leadIn(nodes, start, statements, span);
    if (nodes.isEmpty()) {
      return valueless(new Checked(Code.nothing(span), start), expected);
    }
    Cst.Statement last = nodes.getLast();
    if (expected == Expected.Free.DISCARDED || isDeclaration(last, scope)) {
      Scope end = add(last, scope, statements, span);
      return new Checked(
          rules.targets.valueless(Block.of(statements, span), expected, last.span()),
          start.afterAny(List.of(end)));
    }

    boolean reached = Block.of(statements, span).type() != PseudoType.NOTHING;
    Checked value = check(last, scope, reached ? expected : Expected.Free.DISCARDED);
    if (!(value.value() instanceof Operand.Value)) {
      // The block stays open too, as a choice with one arm.
      Arms only = new Arms(rules, start, expected);
      only.add(value);
      return only.join(merged -> Code.then(statements, merged.arms().getFirst(), span), span);
    }
    return new Checked(
        Code.then(statements, value.code(), span), start.afterAny(List.of(value.after())));
  }

  /** Adds all but the last statement of a block, and gives the scope of that one. */
  private Scope leadIn(
      List<Cst.Statement> nodes, Scope start, List<Expression> statements, Span block) {
    Scope scope = start;
    rules.notes.scope(block, scope);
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
    if (node instanceof Cst.AnnotatedLocal annotated) {
      // Only Suppressions reads the annotation.
      return add(annotated.declaration(), scope, statements, block);
    }
    if (!isDeclaration(node, scope)) {
      Checked checked = check(node, scope, Expected.Free.DISCARDED);
      Scope.Variable newest = checked.after().variables();
      if (newest != null
          && !scope.has(newest.symbol())
          && checked.code() instanceof Block binding) {
        // The name of a pattern outlives its statement, so its declaration joins this block.
        statements.addAll(binding.statements());
        rules.notes.scope(
            new Span(node.span().end(), Math.max(node.span().end(), block.end())), checked.after());
      } else {
        statements.add(checked.code());
      }
      return checked.after();
    }
    Scope after = declare(node, scope, statements);
    if (rules.scriptVariables.wants(node, scope)) {
      rules.scriptVariables.adopt(scope, after, statements);
      return scope;
    }
    if (node instanceof Cst.Local local
        && local.variable().type() == null
        && statements.getLast() instanceof Expression.Declare declaration
        && ListChoices.isOne(declaration.value())
        && rules.narrowing.isNeverAssigned(declaration.local())) {
      rules.listChoices.noteVariable(declaration, statements);
    }
    rules.notes.scope(new Span(node.span().end(), Math.max(node.span().end(), block.end())), after);
    return after;
  }

  private boolean isDeclaration(Cst.Statement written, Scope scope) {
    Cst.Statement node = reread(written, scope);
    if (!(node instanceof Cst.LocalOrCall either)) {
      return node instanceof Cst.Local
          || node instanceof Cst.Locals
          || node instanceof Cst.Destructuring
          || node instanceof Cst.AnnotatedLocal;
    }
    if (!(either.local().variable().type() instanceof Cst.NamedType named)) {
      return true;
    }
    // `Fil f` is a misspelt declaration, unless there is such a function.
    Cst.Name last = named.name().last();
    if (named.name().parts().size() == 1
        && rules.types.isNewlyImported(last.text(), scope.user())) {
      return !rules.calls.hasFunction(last, scope);
    }
    return rules.types.exists(named.name(), scope.user())
        || rules.written.isVariable(named.name(), scope.types())
        || (TypeNames.startsWithCapital(last.text())
            && named.name().parts().size() == 1
            && !rules.calls.hasFunction(last, scope));
  }

  /** Adds a declaration to {@code statements}, and gives the scope that follows it. */
  Scope declare(Cst.Statement node, Scope scope, List<Expression> statements) {
    if (node instanceof Cst.Destructuring several) {
      return rules.narrowing.after(
          node,
          rules.statements.destructurings.declare(
              several, rules.narrowing.during(node, scope), statements));
    }
    Cst.Locals locals = rules.statements.locals.several(node, scope);
    if (locals != null) {
      Scope after = scope;
      for (Cst.Local each : locals.locals()) {
        rules.notes.scope(each.span(), after);
        after = rules.statements.locals.declare(each, after, statements);
      }
      return after;
    }
    Cst.Local local = node instanceof Cst.LocalOrCall either ? either.local() : (Cst.Local) node;
    return rules.statements.locals.declare(local, scope, statements);
  }
}
