package marcel.lang.methods;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.Since;
import org.jspecify.annotations.Nullable;

/** The methods of any value, which give it to a lambda in the middle of a chain. */
@ExtensionClass
@Since(2)
public final class ValueMethods {
  private ValueMethods() {}

  /** Returns what the lambda makes of the value. */
  public static <T extends @Nullable Object, R extends @Nullable Object> R let(
      T self, Function<? super T, ? extends R> mapper) {
    return mapper.apply(self);
  }

  /** Returns the value, after the lambda has seen it. */
  public static <T extends @Nullable Object> T also(T self, Consumer<? super T> action) {
    action.accept(self);
    return self;
  }

  /** Returns the value if it matches, and otherwise null. */
  public static <T extends @Nullable Object> @Nullable T takeIf(T self, Predicate<? super T> test) {
    return test.test(self) ? self : null;
  }
}
