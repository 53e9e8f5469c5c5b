package marcel.semantic.check;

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
import marcel.semantic.lookup.Known;
import marcel.semantic.lookup.Numbers;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.Type;
import org.jspecify.annotations.Nullable;

/** The unary and binary operators: the JVM's on numbers, and otherwise the method of that name. */
final class Operators {
  private static final LibraryMethod MATCHER =
      LibraryMethod.of(Known.PATTERN, "matcher", Known.MATCHER, Known.CHAR_SEQUENCE);
  private static final LibraryMethod REQUIRE_NON_NULL =
      LibraryMethod.of(Known.OBJECT_METHODS, "requireNonNull", Known.OBJECT, Known.OBJECT);

  private final Rules rules;

  /** One use of an operator, for its errors and its line. */
  record Occurrence(BinaryOperator operator, Span span, Scope scope) {}

  Operators(Rules rules) {
    this.rules = rules;
  }

  Expression binary(Cst.Binary node, Scope scope, Expected expected) {
    Expression left = leftOperand(node, scope, expected);
    Operand right = rules.operands.prepare(node.right(), scope);
    return apply(new Occurrence(node.operator(), node.operatorSpan(), scope), left, right);
  }

  // `list<long> ids = [7] << 8`: the target reaches a literal at the left end of the chain.
  private Expression leftOperand(Cst.Binary node, Scope scope, Expected expected) {
    Cst.Expression end = node.left();
    if (node.operator() == BinaryOperator.SHIFT_LEFT && expected instanceof Expected.Target) {
      end = Expressions.bare(end);
      boolean passes =
          end instanceof Cst.ListLiteral
              || end instanceof Cst.Comprehension
              || (end instanceof Cst.Binary inner && inner.operator() == node.operator());
      if (passes) {
        return rules.expressions.requireValue(
            rules.expressions.check(end, scope, expected), end.span());
      }
    }
    Expression value = rules.expressions.check(end, scope, Expected.Free.VALUE);
    if (value.type() == Primitive.VOID
        && end instanceof Cst.Call call
        && call.arguments().size() == 1) {
      return rules.fail(
          Problem.NO_VALUE,
          end.span(),
          "'" + node.operator().symbol() + "' needs a value, but this is void",
          "the call ends at its ')'; to pass the whole expression, put parentheses around all of it");
    }
    return rules.expressions.requireValue(value, end.span());
  }

  Expression apply(Occurrence use, Expression left, Operand right) {
    Span span = use.span();
    if (Code.isAbsent(left)) {
      rules.operands.abandon(right);
      return left;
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
      case AND -> Constants.logical(true, rules.truth.of(left), truthOf(right), span);
      case OR -> Constants.logical(false, rules.truth.of(left), truthOf(right), span);
      case MATCH -> match(left, right, span);
      case LESS -> rules.comparisons.order(use, Relation.LESS, left, right);
      case LESS_OR_EQUAL -> rules.comparisons.order(use, Relation.LESS_OR_EQUAL, left, right);
      case GREATER -> rules.comparisons.order(use, Relation.GREATER, left, right);
      case GREATER_OR_EQUAL -> rules.comparisons.order(use, Relation.GREATER_OR_EQUAL, left, right);
      case EQUAL -> rules.comparisons.equal(left, rules.operands.alone(right), span);
      case NOT_EQUAL ->
          Truthiness.not(rules.comparisons.equal(left, rules.operands.alone(right), span), span);
      case SAME -> rules.comparisons.same(use, Relation.EQUAL, left, right);
      case NOT_SAME -> rules.comparisons.same(use, Relation.NOT_EQUAL, left, right);
    };
  }

  private Expression truthOf(Operand operand) {
    return rules.truth.of(rules.operands.alone(operand));
  }

  private Expression add(Occurrence use, Expression left, Operand right) {
    if (!left.type().equals(Known.STRING) && !rules.operands.type(right).equals(Known.STRING)) {
      return arithmetic(use, Operation.ADD, "plus", left, right);
    }
    List<Expression> parts =
        new ArrayList<>(left instanceof Concatenate earlier ? earlier.parts() : List.of(left));
    parts.add(rules.operands.alone(right));
    return Constants.concatenate(parts, use.span());
  }

  private Expression arithmetic(
      Occurrence use, Operation operation, String method, Expression left, Operand right) {
    Primitive first = Numbers.numeric(left.type());
    Primitive second = Numbers.numeric(rules.operands.type(right));
    if (first == null || second == null) {
      return byMethod(use, method, left, right);
    }
    Primitive type = Numbers.promote(first, second);
    return Constants.arithmetic(
        operation,
        promote(left, type),
        promote(rules.operands.alone(right), type),
        type,
        use.span());
  }

  private Expression shift(
      Occurrence use,
      Operation operation,
      @Nullable String method,
      Expression left,
      Operand right) {
    Primitive first = integral(left.type());
    if (first == null || integral(rules.operands.type(right)) == null) {
      return byMethod(use, method, left, right);
    }
    Primitive type = Numbers.promote(first, Primitive.INT);
    Expression distance = promote(rules.operands.alone(right), Primitive.INT);
    return Constants.arithmetic(operation, promote(left, type), distance, type, use.span());
  }

  private Expression bitwise(Occurrence use, Operation operation, Expression left, Operand right) {
    Primitive first = Primitive.unboxed(left.type());
    Primitive second = Primitive.unboxed(rules.operands.type(right));
    Primitive type;
    if (first == Primitive.BOOL && second == Primitive.BOOL) {
      type = Primitive.BOOL;
    } else if (first != null && second != null && first.isIntegral() && second.isIntegral()) {
      type = Numbers.promote(first, second);
    } else {
      return byMethod(use, null, left, right);
    }
    return Constants.arithmetic(
        operation,
        promote(left, type),
        promote(rules.operands.alone(right), type),
        type,
        use.span());
  }

  private Expression match(Expression left, Operand right, Span span) {
    Temporaries setup = new Temporaries();
    Expression text = setup.hold(rules.conversions.convert(left, Known.CHAR_SEQUENCE));
    return setup.then(MATCHER.callOn(rules.operands.complete(right, Known.PATTERN), span, text));
  }

  /** {@return the call of an operator's method; with no method, or none that fits, an error} */
  Expression byMethod(Occurrence use, @Nullable String method, Expression left, Operand right) {
    if (right instanceof Operand.Value value && Code.isAbsent(value.value())) {
      return Code.absent(left, value.value(), use.span());
    }
    List<Argument> arguments = List.of(Argument.of(right));
    Expression call =
        method == null
            ? null
            : rules.calls.attempt(left, new Cst.Name(method, use.span()), arguments, use.scope());
    if (call != null) {
      return call;
    }
    rules.operands.abandon(right);
    return rules.callErrors.operator(
        use.operator().symbol(), method, left.type(), arguments, use.span(), use.scope());
  }

  Expression unary(Cst.Unary node, Scope scope, Expected expected) {
    Span span = node.span();
    return switch (node.operator()) {
      case NOT -> Truthiness.not(rules.expressions.condition(node.operand(), scope), span);
      case NEGATE, PLUS, COMPLEMENT -> signed(node, scope);
      case NOT_NULL -> notNull(rules.expressions.value(node.operand(), scope), span);
      case PRE_INCREMENT, PRE_DECREMENT, POST_INCREMENT, POST_DECREMENT ->
          rules.assignments.step(node, scope, expected);
    };
  }

  private Expression signed(Cst.Unary node, Scope scope) {
    Span span = node.span();
    Expression operand = rules.expressions.value(node.operand(), scope);
    if (Code.isAbsent(operand)) {
      return operand;
    }
    boolean complement = node.operator() == UnaryOperator.COMPLEMENT;
    boolean negate = node.operator() == UnaryOperator.NEGATE;
    Primitive number = complement ? integral(operand.type()) : Numbers.numeric(operand.type());
    if (number == null) {
      String method = negate ? "negate" : null;
      Expression call =
          method == null
              ? null
              : rules.calls.attempt(operand, new Cst.Name(method, span), List.of(), scope);
      return call != null
          ? call
          : rules.callErrors.operator(
              node.operator().symbol(), method, operand.type(), List.of(), span, scope);
    }
    Primitive type = Numbers.promote(number, Primitive.INT);
    Expression promoted = promote(operand, type);
    if (complement) {
      Expression ones = promote(Code.constant(-1, span), type);
      return Constants.arithmetic(Operation.XOR, promoted, ones, type, span);
    }
    return negate ? Constants.negate(promoted, type, span) : promoted;
  }

  private static Expression notNull(Expression value, Span span) {
    if (!value.type().isReference()) {
      return value;
    }
    Temporaries setup = new Temporaries();
    Expression held = setup.hold(value);
    setup.add(REQUIRE_NON_NULL.call(span, held));
    return setup.then(held);
  }

  /** {@return the whole number or {@code char} that the type is or boxes, or null} */
  static @Nullable Primitive integral(Type type) {
    Primitive number = Primitive.unboxed(type);
    return number != null && number.isIntegral() ? number : null;
  }

  /** {@return a primitive or its box as the type in which an operation is done} */
  static Expression promote(Expression operand, Primitive type) {
    return Conversions.numeric(Conversions.unbox(operand), type);
  }
}
