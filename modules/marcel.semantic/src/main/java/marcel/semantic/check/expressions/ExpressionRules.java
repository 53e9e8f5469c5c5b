package marcel.semantic.check.expressions;

import java.util.List;
import java.util.Map;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.semantic.ast.Expression;
import marcel.semantic.check.Rules;
import marcel.semantic.mistakes.NestedArrays;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Condition;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** What the other groups may ask of expressions. */
public final class ExpressionRules {
  final Expressions dispatcher;
  final Operands operands;
  final Conditions conditions;
  final Operators operators;
  final Equality equality;
  final Ordering ordering;
  final Casts casts;
  final Literals literals;
  final ContainerLiterals containerLiterals;
  final Lambdas lambdas;
  final MethodReferences references;
  final Membership membership;
  final IterableOperations iterableOperations;
  final NestedArrays nestedArrays;

  public ExpressionRules(Rules rules, Map<String, Expression> holes) {
    this.dispatcher = new Expressions(rules, holes);
    this.operands = new Operands(rules);
    this.conditions = new Conditions(rules);
    this.operators = new Operators(rules);
    this.equality = new Equality(rules);
    this.ordering = new Ordering(rules);
    this.casts = new Casts(rules);
    this.literals = new Literals(rules);
    this.containerLiterals = new ContainerLiterals(rules);
    this.lambdas = new Lambdas(rules);
    this.references = new MethodReferences(rules);
    this.membership = new Membership(rules);
    this.iterableOperations = new IterableOperations(rules);
    this.nestedArrays = new NestedArrays(rules);
  }

  // Whole expressions.

  /** {@return the expression, guided by what is expected but not yet converted to it} */
  public Expression check(Cst.Expression node, Scope scope, Expected expected) {
    return dispatcher.check(node, scope, expected);
  }

  /** {@return the expression's value, with the type that it has on its own} */
  public Expression value(Cst.Expression node, Scope scope) {
    return dispatcher.value(node, scope);
  }

  /** {@return the expression's value, converted to a target} */
  public Expression as(Cst.Expression node, Scope scope, Type type) {
    return as(node, scope, Expected.target(type));
  }

  /** As above, where more is known of the target. */
  public Expression as(Cst.Expression node, Scope scope, Expected.Target target) {
    return dispatcher.as(node, scope, target);
  }

  public Condition condition(Cst.Condition node, Scope scope) {
    return conditions.check(node, scope);
  }

  // Operands, before their target is chosen.

  /** {@return as much of an operand as can be checked without its target} */
  public Operand prepare(Cst.Expression node, Scope scope) {
    return operands.prepare(node, scope);
  }

  /** {@return a branch of an operand, to which a target may yet pass} */
  public Operand open(Cst.Expression node, Scope scope) {
    return operands.open(node, scope);
  }

  // Operands, after.

  /** {@return the operand as a value of {@code type}} */
  public Expression complete(Operand operand, Type type) {
    return complete(operand, Expected.target(type));
  }

  /** As above, where more is known of the target. */
  public Expression complete(Operand operand, Expected.Target target) {
    return operands.complete(operand, target);
  }

  /**
   * {@return a lambda that is passed to a method}
   *
   * @param resultBox the static type of its result, where that is not its interface's
   * @param source the method's receiver, from which its parameters presumably come
   */
  public Expression lambdaArgument(
      Operand.Functional lambda,
      Expected.Target target,
      @Nullable Type resultBox,
      @Nullable Expression source) {
    return lambdas.implement(lambda, target, resultBox, source);
  }

  /** {@return the operand with no target} */
  public Expression alone(Operand operand) {
    return operands.alone(operand);
  }

  /**
   * {@return {@code result}, once what is left of the arguments is checked for errors of its own}
   */
  public Expression abandon(List<Argument> arguments, Expression result) {
    return operands.abandon(arguments, result);
  }

  // Operators.

  public Reading operate(OperatorUse use, Expression left, Operand right) {
    return operators.apply(use, left, right);
  }

  /** {@return {@code left == right}} */
  public Expression equal(Expression left, Expression right, Span span) {
    return equality.equal(left, right, span);
  }

  /** {@return {@code element in container}} */
  public Expression isIn(Expression element, Cst.Expression container, Span span, Scope scope) {
    return membership.test(new Operand.Value(element), container, span, scope);
  }

  /** {@return the test of a value against a type, which gives it a name where it holds} */
  public Condition matches(Expression value, Cst.Variable pattern, Span span, Scope scope) {
    return casts.matches(value, pattern, span, scope);
  }

  /** {@return the literal's elements, where {@code [o instanceof String s]} has just one} */
  public List<Cst.Expression> elementsOf(Cst.ListLiteral literal, Scope scope) {
    return containerLiterals.elementsOf(literal, scope);
  }
}
