package marcel.semantic.build;

import marcel.lexer.Span;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.ClassConstant;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.types.CoreTypes;
import org.jspecify.annotations.Nullable;

/** Builds the calls that read a boxed number by its value, since its box may be a narrower one. */
public final class BoxCalls {
  private static final LibraryMethod WIDENED =
      LibraryMethod.of(
          CoreTypes.BOXES, "widened", CoreTypes.OBJECT, CoreTypes.OBJECT, CoreTypes.CLASS);
  private static final LibraryMethod EQUAL =
      LibraryMethod.of(
          CoreTypes.BOXES, "equal", Primitive.BOOL, CoreTypes.OBJECT, CoreTypes.OBJECT);
  private static final LibraryMethod ORDER =
      LibraryMethod.of(
          CoreTypes.BOXES, "order", Primitive.DOUBLE, CoreTypes.OBJECT, CoreTypes.OBJECT);

  private BoxCalls() {}

  /** {@return a checked cast to a number's box, which also takes any narrower box} */
  public static Expression toBox(Expression value, Primitive number) {
    ClassType box = number.box();
    return number == Primitive.BYTE
        ? Code.cast(value, box)
        : LibraryMethod.of(CoreTypes.BOXES, "to" + box, box, CoreTypes.OBJECT)
            .call(value.span(), value);
  }

  /** {@return a checked cast to BigDecimal or BigInteger, which also takes a narrower number} */
  public static Expression toBig(Expression value, ClassType big) {
    return LibraryMethod.of(CoreTypes.BOXES, "to" + big, big, CoreTypes.OBJECT)
        .call(value.span(), value);
  }

  /** {@return the operand of a cast that {@link #toBox} or {@link #toBig} built; else null} */
  public static @Nullable Expression castOperand(Expression node) {
    return node instanceof Expression.Call call
            && call.qualifier().equals(CoreTypes.BOXES)
            && call.method().name().startsWith("to")
        ? call.arguments().getFirst()
        : null;
  }

  /** {@return the value as a number's box if it is a narrower one, and otherwise as it is} */
  public static Expression widened(Expression value, Primitive number) {
    return WIDENED.call(value.span(), value, new ClassConstant(number.box(), value.span()));
  }

  /** {@return whether two values are equal, numbers of any two types by their values} */
  public static Expression equal(Expression left, Expression right, Span span) {
    return EQUAL.call(span, Code.box(left), Code.box(right));
  }

  /** {@return what to compare with zero, to compare two numbers of any two types} */
  public static Expression order(Expression left, Expression right, Span span) {
    return ORDER.call(span, Code.box(left), Code.box(right));
  }
}
