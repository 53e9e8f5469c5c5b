package marcel.semantic.check.expressions;

import java.util.function.BiFunction;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;

/**
 * {@code <} and its kin, and {@code <=>}: the JVM's on numbers, and otherwise {@code compareTo}.
 */
final class Ordering {
  private final Rules rules;

  Ordering(Rules rules) {
    this.rules = rules;
  }

  /** {@return {@code <} or one of its kin} */
  Reading order(OperatorUse use, Relation relation, Expression left, Operand right) {
    return compare(
        use,
        left,
        right,
        (first, second) -> Constants.compare(relation, first, second, use.span()));
  }

  /** {@return {@code <=>}} */
  Reading sign(OperatorUse use, Expression left, Operand right) {
    Span span = use.span();
    return compare(
        use,
        left,
        right,
        (one, other) -> {
          Temporaries setup = new Temporaries();
          Expression first = setup.hold(one);
          Expression second = setup.hold(other);
          Expression notLess =
              new If(
                  new Compare(Relation.GREATER, first, second, span),
                  Code.constant(1, span),
                  Code.constant(0, span),
                  Primitive.INT,
                  span);
          return setup.then(
              new If(
                  new Compare(Relation.LESS, first, second, span),
                  Code.constant(-1, span),
                  notLess,
                  Primitive.INT,
                  span));
        });
  }

  /**
   * {@code outcome} gets two numbers of one type: the operands, or what {@code compareTo} gives and
   * zero.
   */
  private Reading compare(
      OperatorUse use,
      Expression left,
      Operand right,
      BiFunction<Expression, Expression, Expression> outcome) {
    Span span = use.span();
    Primitive first = Numbers.numeric(left.type());
    Primitive second = Numbers.numeric(right.type());
    if (first != null && second != null) {
      Primitive type = Numbers.promote(first, second);
      return new Reading.Accepted(
          outcome.apply(
              Constants.promote(left, type),
              Constants.promote(rules.expressions.alone(right), type)));
    }
    if (areUnlikeNumbers(left, right, use.scope())) {
      return new Reading.Accepted(
          bySign(
              BoxCalls.order(left, rules.expressions.alone(right), span),
              left.type(),
              span,
              outcome));
    }
    if (left.type().equals(CoreTypes.DYNOBJ)) {
      return new Reading.Refused(
          () ->
              rules.report.fail(
                  Problem.UNDEFINED_OPERATOR,
                  span,
                  "a dynobj has no order",
                  "compare what it holds, as in 'd.asInt()'"));
    }
    Reading sign = rules.expressions.operators.byMethod(use, "compareTo", left, right);
    return (sign instanceof Reading.Waiting ? new Reading.Accepted(sign.finish()) : sign)
        .then(value -> bySign(value, left.type(), span, outcome));
  }

  /** {@return whether they are numbers that {@code compareTo} would cast to one another's class} */
  private boolean areUnlikeNumbers(Expression left, Operand right, Scope scope) {
    Type first = Numbers.boxed(rules.known.of(left).erasure());
    if (!Numbers.isNumber(first)) {
      return false;
    }
    Type second =
        Numbers.boxed(
            right instanceof Operand.Waiting
                ? rules.known.of(rules.expressions.alone(right)).erasure()
                : rules.knownOperands.knownClass(right));
    // An Object has no compareTo, so the second reading will unbox it.
    boolean isUnboxed =
        left.type().equals(CoreTypes.OBJECT)
            && Numbers.numeric(first) != null
            && Numbers.numeric(second) != null;
    return Numbers.isNumber(second)
        && !first.equals(second)
        && !isUnboxed
        && rules.candidates.extensions(new Qualifier.Value(left), "compareTo", scope).isEmpty();
  }

  private Expression bySign(
      Expression sign,
      Type compared,
      Span span,
      BiFunction<Expression, Expression, Expression> outcome) {
    if (Code.isAbsent(sign)) {
      return sign;
    }
    Primitive result = Numbers.numeric(sign.type());
    if (result == null) {
      return rules.report.fail(
          Problem.UNDEFINED_OPERATOR,
          span,
          "'compareTo' of " + compared + " must give a number, not " + sign.type());
    }
    Primitive type = Numbers.promote(result, Primitive.INT);
    return outcome.apply(Constants.promote(sign, type), Code.zero(type, span));
  }
}
