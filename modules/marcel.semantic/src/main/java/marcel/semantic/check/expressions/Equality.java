package marcel.semantic.check.expressions;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.If;
import marcel.semantic.ast.Expression.InstanceOf;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.build.BoxCalls;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Rules;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Expected;
import marcel.semantic.symbol.ArrayType;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.symbol.Type;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Family;
import marcel.semantic.types.Known;
import marcel.semantic.types.Numbers;

/**
 * {@code ==} and {@code !=}, which compare values, and {@code ===} and {@code !==}, which compare
 * objects.
 */
final class Equality {
  private static final LibraryMethod EQUALS = objects("equals");
  private static final LibraryMethod DEEP_EQUALS = objects("deepEquals");

  private final Rules rules;

  Equality(Rules rules) {
    this.rules = rules;
  }

  private static LibraryMethod objects(String name) {
    return LibraryMethod.of(
        CoreTypes.OBJECT_METHODS, name, Primitive.BOOL, CoreTypes.OBJECT, CoreTypes.OBJECT);
  }

  static boolean isEquality(BinaryOperator operator) {
    return operator == BinaryOperator.EQUAL || operator == BinaryOperator.NOT_EQUAL;
  }

  /** {@return {@code ==} or {@code !=}} */
  Reading check(OperatorUse use, Expression left, Operand right) {
    return new Reading.Accepted(check(use, left, comparedWith(left, right)));
  }

  /** As above, with a {@code […]} on the left. */
  Expression literalFirst(OperatorUse use, Operand literal, Operand other) {
    Expression right = rules.expressions.alone(other);
    return check(use, comparedWith(right, literal), right);
  }

  private Expression check(OperatorUse use, Expression left, Expression right) {
    Expression equal = equal(left, right, use.span());
    return use.operator() == BinaryOperator.EQUAL ? equal : Constants.not(equal, use.span());
  }

  /**
   * A {@code […]} takes the type of a list or set that it is compared with, which no array equals.
   */
  private Expression comparedWith(Expression other, Operand operand) {
    KnownType type =
        operand instanceof Operand.ListLiteral
                && other.type() != PseudoType.NULL
                && !Code.isAbsent(other)
            ? rules.known.of(other)
            : Known.OBJECT;
    boolean isList = rules.generics.isA(type, CoreTypes.LIST);
    if (!isList && !rules.generics.isA(type, CoreTypes.SET)) {
      return rules.expressions.alone(operand);
    }
    Family family = Family.holding(type.erasure(), rules.hierarchy);
    Type primitive = family == null ? null : isList ? family.list() : family.set();
    KnownType wanted =
        primitive != null && rules.expressions.containerLiterals.takes(primitive, operand)
            ? KnownType.of(primitive)
            : Known.of(
                isList ? CoreTypes.LIST : CoreTypes.SET,
                Known.written(rules.generics.argument(type, CoreTypes.ITERABLE, 0)));
    return rules.expressions.operands.madeFor(operand, Expected.target(CoreTypes.OBJECT, wanted));
  }

  /** {@return {@code left == right}, which compares values} */
  Expression equal(Expression left, Expression right, Span span) {
    if (Code.isAbsent(left) || Code.isAbsent(right)) {
      return Code.absent(left, right, span);
    }
    if (isCharacter(left) && Constants.oneCharacter(right) != null) {
      return equalToCharacter(left, right, span);
    }
    if (isCharacter(right) && Constants.oneCharacter(left) != null) {
      return equalToCharacter(right, left, span);
    }
    Type first = left.type();
    Type second = right.type();
    if (needsValueOf(left, second) || needsValueOf(right, first)) {
      return BoxCalls.equal(left, right, span);
    }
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

  private boolean isCharacter(Expression value) {
    return Primitive.unboxed(rules.known.of(value).erasure()) == Primitive.CHAR;
  }

  /**
   * {@return {@code letter == 'a'}} What is only known as a Character may be that string after all.
   */
  private Expression equalToCharacter(Expression letter, Expression text, Span span) {
    Expression character = Objects.requireNonNull(Constants.oneCharacter(text));
    if (Primitive.unboxed(letter.type()) != null) {
      return equal(letter, character, span);
    }
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(letter);
    return setup.then(new Or(ownEquals(character, held, span), ownEquals(text, held, span), span));
  }

  /**
   * {@return whether an object is a number that its own {@code equals} cannot compare with a
   * primitive}
   */
  private boolean needsValueOf(Expression object, Type other) {
    return other instanceof Primitive primitive
        && primitive.isNumeric()
        && object.type().isReference()
        && !object.type().equals(primitive.box())
        && Numbers.isNumber(rules.known.of(object).erasure());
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

  private static Expression promoted(
      Relation relation, Expression left, Expression right, Primitive type, Span span) {
    return Constants.compare(
        relation, Constants.promote(left, type), Constants.promote(right, type), span);
  }
}
