package marcel.lang.lambda;

import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** A lambda of 9 arguments. */
@FunctionalInterface
@UnknownNullness
public interface Lambda9 extends Lambda {
  /** Runs the lambda and returns its value. */
  @Nullable Object invoke(
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Object fourth,
      @Nullable Object fifth,
      @Nullable Object sixth,
      @Nullable Object seventh,
      @Nullable Object eighth,
      @Nullable Object ninth);
}
