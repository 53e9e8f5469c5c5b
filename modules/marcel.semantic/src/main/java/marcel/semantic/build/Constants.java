package marcel.semantic.build;

import java.util.List;
import java.util.Objects;
import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.And;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Compare;
import marcel.semantic.ast.Expression.Concatenate;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Negate;
import marcel.semantic.ast.Expression.Not;
import marcel.semantic.ast.Expression.Operation;
import marcel.semantic.ast.Expression.Or;
import marcel.semantic.ast.Expression.Relation;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.Numbers;
import org.jspecify.annotations.Nullable;

/** Builds operations, and computes those whose operands are constants, as Java does. */
public final class Constants {
  private Constants() {}

  public static Expression concatenate(List<Expression> parts, Span span) {
    StringBuilder text = new StringBuilder();
    for (Expression part : parts) {
      if (!(part instanceof Constant constant) || constant.value() == null) {
        return new Concatenate(parts, span);
      }
      text.append(constant.value());
    }
    return Code.constant(text.toString(), span);
  }

  public static Expression negate(Expression operand, Primitive type, Span span) {
    return operand instanceof Constant constant && constant.value() instanceof Number number
        ? new Constant(Numbers.negate(number), type, span)
        : new Negate(operand, type, span);
  }

  public static Expression arithmetic(
      Operation operation, Expression left, Expression right, Primitive type, Span span) {
    Object value = null;
    if (left instanceof Constant a && right instanceof Constant b) {
      if (a.value() instanceof Boolean p && b.value() instanceof Boolean q) {
        value = Objects.equals(whole(operation, p ? 1 : 0, q ? 1 : 0, Primitive.INT), 1L);
      } else if (a.value() instanceof Number x && b.value() instanceof Number y) {
        // One operation on floats, done in double and then rounded, gives the float result.
        Object exact =
            type.isIntegral()
                ? whole(operation, x.longValue(), y.longValue(), type)
                : real(operation, x.doubleValue(), y.doubleValue());
        value = exact == null ? null : Numbers.cast(exact, type);
      }
    }
    return value == null
        ? new Arithmetic(operation, left, right, type, span)
        : new Constant(value, type, span);
  }

  // Division by zero is left to throw at run time.
  private static @Nullable Object whole(Operation operation, long a, long b, Primitive type) {
    boolean wide = type == Primitive.LONG;
    long distance = b & (wide ? 63 : 31);
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : Long.valueOf(a / b);
      case REMAINDER -> b == 0 ? null : Long.valueOf(a % b);
      case SHIFT_LEFT -> a << distance;
      case SHIFT_RIGHT -> a >> distance;
      case SHIFT_RIGHT_UNSIGNED -> (wide ? a : a & 0xFFFF_FFFFL) >>> distance;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
    };
  }

  private static @Nullable Object real(Operation operation, double a, double b) {
    return switch (operation) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED, AND, OR, XOR -> null;
    };
  }

  public static Expression compare(
      Relation relation, Expression left, Expression right, Span span) {
    if (!(left instanceof Constant a && a.value() instanceof Number x)
        || !(right instanceof Constant b && b.value() instanceof Number y)) {
      return new Compare(relation, left, right, span);
    }
    boolean whole = x instanceof Integer || x instanceof Long;
    boolean less = whole ? x.longValue() < y.longValue() : x.doubleValue() < y.doubleValue();
    boolean greater = whole ? x.longValue() > y.longValue() : x.doubleValue() > y.doubleValue();
    boolean equal = whole ? x.longValue() == y.longValue() : x.doubleValue() == y.doubleValue();
    boolean holds =
        switch (relation) {
          case EQUAL -> equal;
          case NOT_EQUAL -> !equal;
          case LESS -> less;
          case LESS_OR_EQUAL -> less || equal;
          case GREATER -> greater;
          case GREATER_OR_EQUAL -> greater || equal;
        };
    return Code.constant(holds, span);
  }

  public static Expression logical(boolean isAnd, Expression left, Expression right, Span span) {
    if (left instanceof Constant first && right instanceof Constant) {
      return Boolean.valueOf(isAnd).equals(first.value()) ? right : left;
    }
    return isAnd ? new And(left, right, span) : new Or(left, right, span);
  }

  /** {@return a primitive number or {@code char} as another} */
  public static Expression numeric(Expression value, Primitive to) {
    if (value.type() == to) {
      return value;
    }
    return value instanceof Constant constant && constant.value() != null
        ? new Constant(Numbers.cast(constant.value(), to), to, value.span())
        : new Convert(Conversion.NUMERIC, value, to, value.span());
  }

  /** {@return a primitive or its box as the type in which an operation is done} */
  public static Expression promote(Expression operand, Primitive type) {
    return numeric(Code.unbox(operand), type);
  }

  public static Expression not(Expression test, Span span) {
    if (test instanceof Constant constant && constant.value() instanceof Boolean value) {
      return Code.constant(!value, span);
    }
    return test instanceof Not negation ? negation.operand() : new Not(test, span);
  }

  /** {@return the {@code char} of a constant string of one character; null for any other value} */
  public static @Nullable Expression oneCharacter(Expression value) {
    return value instanceof Constant constant
            && constant.value() instanceof String text
            && text.length() == 1
        ? Code.constant(text.charAt(0), value.span())
        : null;
  }
}
