package marcel.lang.lambda;

import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** A lambda of 2 arguments. */
@FunctionalInterface
@UnknownNullness
public interface Lambda2 extends Lambda {
  /** Runs the lambda and returns its value. */
  @Nullable Object invoke(@Nullable Object first, @Nullable Object second);
}
