package marcel.lang.dynamic;

import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/** A dynamic number. Arithmetic is Java's, in the wider of int, long, float and double. */
@UnknownNullness
public final class DynamicNumber extends AbstractDynamicObject<Number> {
  /** Wraps the value. */
  public DynamicNumber(Number value) {
    super(value);
  }

  @Override
  public @Nullable DynamicObject plus(@Nullable Object operand) {
    return Values.unwrap(operand) instanceof Number number
        ? new DynamicNumber(Arithmetic.PLUS.apply(getValue(), number))
        : super.plus(operand);
  }

  @Override
  public @Nullable DynamicObject minus(@Nullable Object operand) {
    return Values.unwrap(operand) instanceof Number number
        ? new DynamicNumber(Arithmetic.MINUS.apply(getValue(), number))
        : super.minus(operand);
  }

  @Override
  public @Nullable DynamicObject multiply(@Nullable Object operand) {
    return Values.unwrap(operand) instanceof Number number
        ? new DynamicNumber(Arithmetic.MULTIPLY.apply(getValue(), number))
        : super.multiply(operand);
  }

  @Override
  public @Nullable DynamicObject div(@Nullable Object operand) {
    return Values.unwrap(operand) instanceof Number number
        ? new DynamicNumber(Arithmetic.DIV.apply(getValue(), number))
        : super.div(operand);
  }

  @Override
  public @Nullable DynamicObject mod(@Nullable Object operand) {
    return Values.unwrap(operand) instanceof Number number
        ? new DynamicNumber(Arithmetic.MOD.apply(getValue(), number))
        : super.mod(operand);
  }
}
