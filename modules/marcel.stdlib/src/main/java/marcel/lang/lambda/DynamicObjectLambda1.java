package marcel.lang.lambda;

import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** A lambda from {@code dynobj} to {@code dynobj}. As a {@link Lambda1} it wraps its argument. */
@FunctionalInterface
@UnknownNullness
public interface DynamicObjectLambda1 extends Lambda1 {
  /** Runs the lambda and returns its value. */
  @Nullable DynamicObject invoke(@Nullable DynamicObject argument);

  @Override
  default @Nullable Object invoke(@Nullable Object argument) {
    return invoke(DynamicObject.of(argument));
  }
}
