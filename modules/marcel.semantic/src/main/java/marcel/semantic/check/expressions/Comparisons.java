package marcel.semantic.check.expressions;

import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Reading;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.report.Advice;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;

/** Equality, identity and order. */
final class Comparisons {
  private static final LibraryMethod EQUALS = objects("equals");
  private static final LibraryMethod DEEP_EQUALS = objects("deepEquals");

  private final Rules rules;

  Comparisons(Rules rules) {
    this.rules = rules;
  }

  private static LibraryMethod objects(String name) {
    return LibraryMethod.of(
        CoreTypes.OBJECT_METHODS, name, Primitive.BOOL, CoreTypes.OBJECT, CoreTypes.OBJECT);
  }

  /** {@return {@code ==} or {@code !=}} */
  Reading equality(OperatorUse use, Expression left, Operand right) {
    Expression equal = equal(left, rules.expressions.operands.alone(right), use.span());
    return new Reading.Accepted(
        use.operator() == BinaryOperator.EQUAL ? equal : Constants.not(equal, use.span()));
  }

  /** {@return {@code left == right}, which compares values} */
  Expression equal(Expression left, Expression right, Span span) {
    if (Code.isAbsent(left) || Code.isAbsent(right)) {
      return Code.absent(left, right, span);
    }
    Type first = left.type();
    Type second = right.type();
    if (first instanceof Primitive a && second instanceof Primitive b) {
      if (a.isNumeric() != b.isNumeric()) {
        return rules.report.fail(
            Problem.UNDEFINED_OPERATOR, span, "cannot compare " + a + " with " + b);
      }
      return promoted(Relation.EQUAL, left, right, a.isNumeric() ? Numbers.promote(a, b) : a, span);
    }
    if (first == PseudoType.NULL || second == PseudoType.NULL || rules.hierarchy.isEnum(first)) {
      return new Compare(Relation.EQUAL, Code.box(left), Code.box(right), span);
    }
    warnOfQuotedCharacter(first, right);
    warnOfQuotedCharacter(second, left);
    if (first instanceof Primitive) {
      return ownEquals(left, right, span);
    }
    if (second instanceof Primitive primitive) {
      return equalToPrimitive(left, right, primitive.box(), span);
    }
    if (first.equals(CoreTypes.STRING)
        && right instanceof Constant text
        && text.value() instanceof String) {
      return ownEquals(right, left, span);
    }
    boolean arrays = first instanceof ArrayType && second instanceof ArrayType;
    return (arrays ? DEEP_EQUALS : EQUALS).call(span, Code.box(left), Code.box(right));
  }

  /**
   * A box's own {@code equals} lets the JIT drop the box, which {@code Objects.equals} prevents by
   * asking for its identity. The sides may change places only when both are the same kind of box.
   */
  private static Expression equalToPrimitive(
      Expression left, Expression right, ClassType box, Span span) {
    boolean alike = left.type().equals(box);
    if (right instanceof Constant && alike) {
      return ownEquals(right, left, span);
    }
    if (right instanceof Constant || !(alike || left.type().equals(CoreTypes.OBJECT))) {
      return EQUALS.call(span, left, Code.box(right));
    }
    Temporaries setup = new Temporaries();
    Expression object = setup.hold(left);
    if (alike) {
      return setup.then(ownEquals(right, object, span));
    }
    Expression value = setup.hold(right);
    return setup.then(
        new If(
            new InstanceOf(object, box, span),
            ownEquals(value, object, span),
            EQUALS.call(span, object, Code.box(value)),
            Primitive.BOOL,
            span));
  }

  /** {@return {@code receiver.equals(other)}, for a primitive or a string that is not null} */
  private static Expression ownEquals(Expression receiver, Expression other, Span span) {
    Expression object = Code.box(receiver);
    return LibraryMethod.of((ClassType) object.type(), "equals", Primitive.BOOL, CoreTypes.OBJECT)
        .callOn(object, span, other);
  }

  private void warnOfQuotedCharacter(Type one, Expression other) {
    String advice = Primitive.unboxed(one) == Primitive.CHAR ? Advice.aboutCharacter(other) : null;
    if (advice != null) {
      rules.report.likelyMistake(other.span(), "a char never equals a String", advice);
    }
  }

  Reading same(OperatorUse use, Relation relation, Expression left, Operand operand) {
    Expression right = rules.expressions.operands.alone(operand);
    for (Expression side : List.of(left, right)) {
      if (side.type() instanceof Primitive) {
        return new Reading.Refused(
            () ->
                rules.report.fail(
                    Problem.UNDEFINED_OPERATOR,
                    use.span(),
                    "'"
                        + use.operator().symbol()
                        + "' compares objects, but this is "
                        + side.type(),
                    "compare values with '" + (relation == Relation.EQUAL ? "==" : "!=") + "'"));
      }
    }
    return new Reading.Accepted(new Compare(relation, left, right, use.span()));
  }

  Reading order(OperatorUse use, Relation relation, Expression left, Operand right) {
    Span span = use.span();
    Primitive first = Numbers.numeric(left.type());
    Primitive second = Numbers.numeric(right.type());
    if (first != null && second != null) {
      Primitive type = Numbers.promote(first, second);
      return new Reading.Accepted(
          promoted(relation, left, rules.expressions.operands.alone(right), type, span));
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
    return sign instanceof Reading.Refused
        ? sign
        : new Reading.Accepted(bySign(relation, sign.finish(), left.type(), span));
  }

  private Expression bySign(Relation relation, Expression sign, Type compared, Span span) {
    if (Code.isAbsent(sign)) {
      return sign;
    }
    Primitive result = Numbers.numeric(sign.type());
    return result == null
        ? rules.report.fail(
            Problem.UNDEFINED_OPERATOR,
            span,
            "'compareTo' of " + compared + " must give a number, not " + sign.type())
        : promoted(
            relation, sign, Code.constant(0, span), Numbers.promote(result, Primitive.INT), span);
  }

  private static Expression promoted(
      Relation relation, Expression left, Expression right, Primitive type, Span span) {
    return Constants.compare(
        relation, Constants.promote(left, type), Constants.promote(right, type), span);
  }
}
