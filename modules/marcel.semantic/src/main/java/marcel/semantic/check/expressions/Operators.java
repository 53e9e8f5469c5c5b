package marcel.semantic.check.expressions;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Problem;
import marcel.lexer.Span;
import marcel.parser.BinaryOperator;
import marcel.parser.Cst;
import marcel.parser.UnaryOperator;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.build.Code;
import marcel.semantic.build.Constants;
import marcel.semantic.build.LibraryMethod;
import marcel.semantic.build.Temporaries;
import marcel.semantic.check.Parentheses;
import marcel.semantic.check.Rules;
import marcel.semantic.lookup.Releases;
import marcel.semantic.mistakes.TextHabits;
import marcel.semantic.overload.Argument;
import marcel.semantic.overload.Operand;
import marcel.semantic.overload.Reading;
import marcel.semantic.scope.Expected;
import marcel.semantic.scope.Qualifier;
import marcel.semantic.scope.Scope;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.PseudoType;
import marcel.semantic.types.CoreTypes;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** The unary and binary operators: the JVM's on numbers, and otherwise the method of that name. */
final class Operators {
  private static final LibraryMethod MATCHER =
      LibraryMethod.of(CoreTypes.PATTERN, "matcher", CoreTypes.MATCHER, CoreTypes.CHAR_SEQUENCE);
  private static final LibraryMethod REQUIRE_NON_NULL =
      LibraryMethod.of(
          CoreTypes.OBJECT_METHODS, "requireNonNull", CoreTypes.OBJECT, CoreTypes.OBJECT);

  private final Rules rules;

  Operators(Rules rules) {
    this.rules = rules;
  }

  Expression binary(Cst.Binary node, Scope scope, Expected expected) {
    if (Conditions.isLogical(node.operator())) {
      return rules.expressions.conditions.logical(node, scope).value();
    }
    if (node.operator() == BinaryOperator.IN || node.operator() == BinaryOperator.NOT_IN) {
      Expression test =
          rules.expressions.membership.test(
              rules.expressions.prepare(node.left(), scope),
              node.right(),
              node.operatorSpan(),
              scope);
      return node.operator() == BinaryOperator.IN ? test : Constants.not(test, node.operatorSpan());
    }
    OperatorUse use = new OperatorUse(node.operator(), node.operatorSpan(), scope);
    if (Equality.isEquality(node.operator())
        && Parentheses.inside(node.left()) instanceof Cst.ListLiteral) {
      return rules.expressions.equality.literalFirst(
          use,
          rules.expressions.prepare(node.left(), scope),
          rules.expressions.prepare(node.right(), scope));
    }
    Expression left = leftOperand(node, scope, expected);
    return apply(use, left, rules.expressions.prepare(node.right(), scope)).finish();
  }

  // `list<long> ids = [7] << 8`: the target reaches a literal at the left end of the chain.
  Expression leftOperand(Cst.Binary node, Scope scope, Expected expected) {
    Cst.Expression end = node.left();
    if (node.operator() == BinaryOperator.SHIFT_LEFT && expected instanceof Expected.Target) {
      end = Parentheses.inside(end);
      boolean passes =
          end instanceof Cst.ListLiteral
              || end instanceof Cst.Comprehension
              || (end instanceof Cst.Binary inner && inner.operator() == node.operator());
      if (passes) {
        return rules.targets.requireValue(
            rules.expressions.check(end, scope, expected), end.span());
      }
    }
    Expression value = rules.expressions.check(end, scope, Expected.Free.VALUE);
    if (value.type() == Primitive.VOID
        && end instanceof Cst.Call call
        && call.arguments().size() == 1) {
      return rules.report.fail(
          Problem.NO_VALUE,
          end.span(),
          "'" + node.operator().symbol() + "' needs a value, but this is void",
          "the call ends at its ')'; to pass the whole expression, put parentheses around all of it");
    }
    return rules.targets.requireValue(value, end.span());
  }

  Reading apply(OperatorUse use, Expression left, Operand right) {
    return rules.second.read(
        new Qualifier.Value(left),
        List.of(Argument.of(right)),
        use.scope(),
        (first, others, seen) ->
            read(
                new OperatorUse(use.operator(), use.span(), seen),
                ((Qualifier.Value) first).value(),
                others.getFirst().operand()));
  }

  private Reading read(OperatorUse use, Expression left, Operand right) {
    Span span = use.span();
    if (Code.isAbsent(left)) {
      return new Reading.Accepted(
          rules.expressions.operands.abandon(List.of(Argument.of(right)), left));
    }
    return switch (use.operator()) {
      case ADD -> add(use, left, right);
      case SUBTRACT -> arithmetic(use, Operation.SUBTRACT, "minus", left, right);
      case MULTIPLY -> arithmetic(use, Operation.MULTIPLY, "multiply", left, right);
      case DIVIDE -> arithmetic(use, Operation.DIVIDE, "div", left, right);
      case REMAINDER -> arithmetic(use, Operation.REMAINDER, "mod", left, right);
      case SHIFT_LEFT -> shift(use, Operation.SHIFT_LEFT, "leftShift", left, right);
      case SHIFT_RIGHT -> shift(use, Operation.SHIFT_RIGHT, "rightShift", left, right);
      case SHIFT_RIGHT_UNSIGNED -> shift(use, Operation.SHIFT_RIGHT_UNSIGNED, null, left, right);
      case BIT_AND -> bitwise(use, Operation.AND, left, right);
      case BIT_OR -> bitwise(use, Operation.OR, left, right);
      case BIT_XOR -> bitwise(use, Operation.XOR, left, right);
      case AND, OR ->
          new Reading.Accepted(
              Constants.logical(
                  use.operator() == BinaryOperator.AND,
                  Code.truth(left),
                  Code.truth(rules.expressions.operands.alone(right)),
                  span));
      case COMPARE -> rules.expressions.ordering.sign(use, left, right);
      case IN, NOT_IN ->
          throw new IllegalArgumentException("the container is the receiver of 'in'");
      case MATCH -> new Reading.Accepted(match(left, right, span));
      case LESS -> rules.expressions.ordering.order(use, Relation.LESS, left, right);
      case LESS_OR_EQUAL ->
          rules.expressions.ordering.order(use, Relation.LESS_OR_EQUAL, left, right);
      case GREATER -> rules.expressions.ordering.order(use, Relation.GREATER, left, right);
      case GREATER_OR_EQUAL ->
          rules.expressions.ordering.order(use, Relation.GREATER_OR_EQUAL, left, right);
      case EQUAL, NOT_EQUAL -> rules.expressions.equality.check(use, left, right);
      case SAME -> rules.expressions.equality.same(use, Relation.EQUAL, left, right);
      case NOT_SAME -> rules.expressions.equality.same(use, Relation.NOT_EQUAL, left, right);
    };
  }

  private Reading inType(
      Primitive type, Operation operation, Expression left, Operand right, Span span) {
    Expression second = Constants.promote(rules.expressions.operands.alone(right), type);
    return new Reading.Accepted(
        Constants.arithmetic(operation, Constants.promote(left, type), second, type, span));
  }

  private Reading add(OperatorUse use, Expression left, Operand right) {
    // In `names + words[0]` nothing is written as text, so the list gains an element.
    boolean isElement =
        right instanceof Operand.AsKnown known
            && !known.value().type().equals(CoreTypes.STRING)
            && rules.hierarchy.isSubtype(left.type(), CoreTypes.COLLECTION);
    if (isElement
        || (!left.type().equals(CoreTypes.STRING) && !right.type().equals(CoreTypes.STRING))) {
      return arithmetic(use, Operation.ADD, "plus", left, right);
    }
    TextHabits.checkJoin(left, right, use.span(), rules);
    List<Expression> parts =
        new ArrayList<>(left instanceof Concatenate earlier ? earlier.parts() : List.of(left));
    parts.add(rules.expressions.operands.alone(right));
    return new Reading.Accepted(Constants.concatenate(parts, use.span()));
  }

  private Reading arithmetic(
      OperatorUse use, Operation operation, String method, Expression one, Operand other) {
    // On two BigIntegers, % is another operation than on one and a number.
    boolean promotes =
        operation != Operation.REMAINDER
            || !(one.type().equals(CoreTypes.BIG_INTEGER)
                || other.type().equals(CoreTypes.BIG_INTEGER));
    Expression left = promotes ? rules.seeds.beside(one, other.type()) : one;
    Operand right = promotes ? rules.seeds.beside(other, one.type()) : other;
    Primitive first = Numbers.numeric(left.type());
    Primitive second = Numbers.numeric(right.type());
    if (first == null || second == null) {
      return byMethod(use, method, left, right);
    }
    Primitive type = Numbers.promote(first, second);
    return inType(type, operation, left, right, use.span());
  }

  private Reading shift(
      OperatorUse use,
      Operation operation,
      @Nullable String method,
      Expression left,
      Operand right) {
    Primitive first = Numbers.integral(left.type());
    if (first == null || Numbers.integral(right.type()) == null) {
      return byMethod(use, method, left, right);
    }
    Primitive type = Numbers.promote(first, Primitive.INT);
    Expression distance = Constants.promote(rules.expressions.operands.alone(right), Primitive.INT);
    return new Reading.Accepted(
        Constants.arithmetic(operation, Constants.promote(left, type), distance, type, use.span()));
  }

  private Reading bitwise(OperatorUse use, Operation operation, Expression left, Operand right) {
    Primitive first = Primitive.unboxed(left.type());
    Primitive second = Primitive.unboxed(right.type());
    Primitive type;
    if (first == Primitive.BOOL && second == Primitive.BOOL) {
      type = Primitive.BOOL;
    } else if (first != null && second != null && first.isIntegral() && second.isIntegral()) {
      type = Numbers.promote(first, second);
    } else {
      return byMethod(use, null, left, right);
    }
    return inType(type, operation, left, right, use.span());
  }

  private Expression match(Expression left, Operand right, Span span) {
    Temporaries setup = new Temporaries();
    Expression text = setup.hold(rules.targets.convert(left, CoreTypes.CHAR_SEQUENCE));
    return setup.then(
        MATCHER.callOn(rules.expressions.complete(right, CoreTypes.PATTERN), span, text));
  }

  /** {@return the call of an operator's method; with no method, or none that fits, a refusal} */
  Reading byMethod(OperatorUse use, @Nullable String method, Expression left, Operand right) {
    if (right instanceof Operand.Value value && Code.isAbsent(value.value())) {
      return new Reading.Accepted(Code.absent(left, value.value(), use.span()));
    }
    // `1 + raw[0]` lacks a type, and is no failed attempt at adding a BigDecimal.
    boolean isGuess =
        use.scope().release() > Releases.FIRST
            && Numbers.numeric(left.type()) != null
            && (right.type().equals(CoreTypes.OBJECT) || right.type() == PseudoType.NULL);
    return byMethod(
        use.operator().symbol(),
        isGuess ? null : method,
        left,
        List.of(Argument.of(right)),
        use.span(),
        use.scope());
  }

  private Reading byMethod(
      String symbol,
      @Nullable String method,
      Expression left,
      List<Argument> others,
      Span span,
      Scope scope) {
    return method == null
        ? new Reading.Refused(() -> rules.calls.noOperator(symbol, left, others, span, scope))
        : rules.calls.operator(symbol, left, new Cst.Name(method, span), others, scope);
  }

  Expression unary(Cst.Unary node, Scope scope, Expected expected) {
    Span span = node.span();
    return switch (node.operator()) {
      case NOT -> Constants.not(rules.expressions.condition(node.operand(), scope).value(), span);
      case NEGATE, PLUS, COMPLEMENT ->
          rules
              .second
              .read(
                  new Qualifier.Value(rules.expressions.value(node.operand(), scope)),
                  List.of(),
                  scope,
                  (operand, _, seen) -> signed(node, ((Qualifier.Value) operand).value(), seen))
              .finish();
      case NOT_NULL -> notNull(rules.expressions.value(node.operand(), scope), span);
      case PRE_INCREMENT, PRE_DECREMENT, POST_INCREMENT, POST_DECREMENT ->
          rules.names.step(node, scope, expected);
    };
  }

  private Reading signed(Cst.Unary node, Expression operand, Scope scope) {
    Span span = node.span();
    if (Code.isAbsent(operand)) {
      return new Reading.Accepted(operand);
    }
    boolean complement = node.operator() == UnaryOperator.COMPLEMENT;
    boolean negate = node.operator() == UnaryOperator.NEGATE;
    Primitive number =
        complement ? Numbers.integral(operand.type()) : Numbers.numeric(operand.type());
    if (number == null) {
      return byMethod(
          node.operator().symbol(), negate ? "negate" : null, operand, List.of(), span, scope);
    }
    Primitive type = Numbers.promote(number, Primitive.INT);
    Expression promoted = Constants.promote(operand, type);
    if (complement) {
      Expression ones = Constants.promote(Code.constant(-1, span), type);
      return new Reading.Accepted(Constants.arithmetic(Operation.XOR, promoted, ones, type, span));
    }
    return new Reading.Accepted(negate ? Constants.negate(promoted, type, span) : promoted);
  }

  private Expression notNull(Expression value, Span span) {
    Temporaries setup = new Temporaries();
    return value.type().isReference() ? setup.then(heldNotNull(value, setup, span)) : value;
  }

  /** {@return what gives the value again; {@code setup} throws if it is null} */
  Expression heldNotNull(Expression value, Temporaries setup, Span span) {
    Expression held = rules.known.hold(setup, value);
    if (held.type().isReference()) {
      setup.add(REQUIRE_NON_NULL.call(span, held));
    }
    return held;
  }
}
