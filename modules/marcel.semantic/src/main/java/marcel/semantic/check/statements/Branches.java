package marcel.semantic.check.statements;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Block;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Invalid;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.build.Code;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.context.Targets;
import marcel.semantic.mistakes.NumberConditions;
import marcel.semantic.overload.Operand;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;

/** {@code if}, {@code when}, {@code ? :} and {@code ?:}. */
final class Branches {
  private final Rules rules;

  Branches(Rules rules) {
    this.rules = rules;
  }

  Checked ifElse(Cst.If node, Scope scope, Expected expected) {
    Span span = node.span();
    Condition condition = rules.expressions.condition(node.condition(), scope);
    Arms arms = new Arms(rules, scope, expected);
    arms.addStatement(node.then(), condition.whenTrue());
    if (node.otherwise() == null) {
      arms.addMissingElse("if", span, condition.whenFalse());
    } else {
      arms.addStatement(node.otherwise(), condition.whenFalse());
    }
    Checked whole =
        arms.join(
            merged -> {
              boolean omitted = node.otherwise() == null && merged.type() == Primitive.VOID;
              Expression otherwise = omitted ? null : merged.arms().get(1);
              Expression choice =
                  new If(condition.test(), merged.arms().get(0), otherwise, merged.type(), span);
              return Code.then(condition.setup(), choice, span);
            },
            span);
    // After `if (!(o instanceof String s)) return`, s is in scope.
    Scope survivor =
        arms.completes(0) == arms.completes(1) || node.condition() instanceof Cst.Local
            ? scope
            : arms.completes(0) ? condition.whenTrue() : condition.whenFalse();
    return new Checked(whole.value(), survivor.knowing(whole.after().facts()));
  }

  Checked when(Cst.When node, Scope scope, Expected expected) {
    Span span = node.span();
    Arms arms = new Arms(rules, scope, expected);
    Labels labels =
        addBranches(node.branches(), Cst.Branch::labels, rules.expressions::condition, scope, arms);
    if (labels.lacksElse()) {
      arms.addMissingElse("when", span, labels.unmatched());
    }
    return arms.join(
        merged ->
            Targets.orNull(
                Code.then(labels.setup(), firstThatHolds(labels.ofBranches(), merged, span), span),
                expected),
        span);
  }

  /**
   * The checked labels of a {@code when} or {@code switch}.
   *
   * @param setup what declares the names of their patterns
   * @param ofBranches the labels of each branch but {@code else}
   * @param unmatched the scope where none holds
   */
  record Labels(
      List<Expression> setup,
      List<List<Expression>> ofBranches,
      boolean lacksElse,
      Scope unmatched) {}

  /** Adds the bodies of a {@code when} or {@code switch} to its arms, that of {@code else} last. */
  static Labels addBranches(
      List<Cst.Branch> branches,
      Function<Cst.Branch, List<? extends Cst.Expression>> labelsOf,
      BiFunction<Cst.Expression, Scope, Condition> checkLabel,
      Scope scope,
      Arms arms) {
    List<Expression> setup = new ArrayList<>();
    List<List<Expression>> labels = new ArrayList<>();
    Checked otherwise = null;
    Span broken = null;
    Scope unmatched = scope;
    for (Cst.Branch branch : branches) {
      if (branch.labels().isEmpty()) {
        otherwise = arms.checkStatement(branch.body(), unmatched);
        continue;
      }
      List<Expression> checked = new ArrayList<>();
      List<Scope> matched = new ArrayList<>();
      Scope before = unmatched;
      for (Cst.Expression node : labelsOf.apply(branch)) {
        Condition label = checkLabel.apply(node, unmatched);
        setup.addAll(label.setup());
        checked.add(label.test());
        matched.add(label.whenTrue());
        unmatched = label.whenFalse();
      }
      labels.add(checked);
      broken = checked.getFirst() instanceof Invalid ? branch.span() : broken;
      arms.addStatement(
          branch.body(), matched.size() == 1 ? matched.getFirst() : before.afterAny(matched));
    }
    if (otherwise != null) {
      arms.add(otherwise);
    } else if (broken != null) {
      // It may have been meant as the else.
      arms.addValue(Code.brokenJump(broken), broken, unmatched);
    }
    return new Labels(setup, labels, otherwise == null && broken == null, unmatched);
  }

  Checked ternary(Cst.Ternary node, Scope scope, Expected expected) {
    Span span = node.span();
    Condition condition = rules.expressions.condition(node.condition(), scope);
    Arms arms = new Arms(rules, scope, expected);
    arms.addExpression(node.then(), condition.whenTrue());
    arms.addExpression(node.otherwise(), condition.whenFalse());
    Function<Operand.Merged, Expression> assemble =
        merged -> Code.then(condition.setup(), either(condition.test(), merged, span), span);
    // Two numbers are promoted before any target applies, as in Java.
    return arms.areAllNumbers()
        ? arms.joinNow(Expected.Free.VALUE, assemble, span)
        : arms.join(assemble, span);
  }

  Checked elvis(Cst.Elvis node, Scope scope, Expected expected) {
    Temporaries setup = new Temporaries();
    // Its truth is that of the value itself, not of the value as the target. Only what a target
    // shapes is made for it.
    Expression value =
        rules.known.hold(
            setup,
            expected instanceof Expected.Target target && isShapedBy(target.type(), node.value())
                ? rules.expressions.as(
                    node.value(), scope, Expected.target(target.type(), target.knownType()))
                : rules.expressions.value(node.value(), scope));
    NumberConditions.checkBeforeElvis(value, node, rules);
    Arms arms = new Arms(rules, scope, expected);
    arms.addValue(value, node.value().span(), scope);
    arms.addExpression(node.fallback(), scope);
    return arms.join(
        merged -> setup.then(either(Code.truth(value), merged, node.span())), node.span());
  }

  private boolean isShapedBy(Type target, Cst.Expression node) {
    Cst.Expression bare = Parentheses.inside(node);
    Cst last = bare instanceof Cst.Chain chain && !chain.negated() ? chain.operation() : bare;
    return (last instanceof Cst.Lambda || last instanceof Cst.MethodReference)
        ? rules.abstractMethods.functional(target) != null
        : (last instanceof Cst.ListLiteral || last instanceof Cst.Comprehension)
            && rules.containers.shape(target) != null;
  }

  /** {@return the first arm for which any test holds, or else the last arm} */
  static Expression firstThatHolds(List<List<Expression>> tests, Operand.Merged merged, Span span) {
    Expression choice = merged.arms().getLast();
    if (tests.isEmpty()) {
      return merged.type() == Primitive.VOID ? Block.of(List.of(choice), span) : choice;
    }
    for (int i = tests.size() - 1; i >= 0; i--) {
      Expression any = tests.get(i).getFirst();
      for (Expression test : tests.get(i).subList(1, tests.get(i).size())) {
        any = new Or(any, test, test.span());
      }
      choice = new If(any, merged.arms().get(i), choice, merged.type(), i == 0 ? span : any.span());
    }
    return choice;
  }

  private static Expression either(Expression test, Operand.Merged merged, Span span) {
    Expression first = merged.arms().get(0);
    Expression second = merged.arms().get(1);
    if (test instanceof Constant known
        && first instanceof Constant
        && second instanceof Constant
        && first.type().equals(second.type())) {
      return Boolean.TRUE.equals(known.value()) ? first : second;
    }
    return new If(test, first, second, merged.type(), span);
  }
}
