package marcel.lang.lambda;

import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** A lambda without parameters. As a {@link Lambda1} it ignores its argument. */
@FunctionalInterface
@UnknownNullness
public interface Lambda0 extends Lambda1 {
  /** Runs the lambda and returns its value. */
  @Nullable Object invoke();

  @Override
  default @Nullable Object invoke(@Nullable Object ignored) {
    return invoke();
  }
}
