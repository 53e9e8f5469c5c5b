package marcel.lang.lambda;

import java.util.function.Function;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** A lambda of one argument, which also serves as a {@link Function} and a {@link Runnable}. */
@FunctionalInterface
@UnknownNullness
public interface Lambda1 extends Lambda, Function<@Nullable Object, @Nullable Object>, Runnable {
  /** Runs the lambda and returns its value. */
  @Nullable Object invoke(@Nullable Object argument);

  @Override
  default @Nullable Object apply(@Nullable Object argument) {
    return invoke(argument);
  }

  /** Runs the lambda with null as its argument. */
  @Override
  default void run() {
    invoke(null);
  }
}
