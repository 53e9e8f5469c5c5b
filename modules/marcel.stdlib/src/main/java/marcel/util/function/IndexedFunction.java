package marcel.util.function;

import marcel.lang.compile.Since;
import org.jspecify.annotations.Nullable;

/**
 * A function of one element and its position.
 *
 * @param <T> the type of the element
 * @param <R> the type of the result
 */
@FunctionalInterface
@Since(2)
public interface IndexedFunction<T extends @Nullable Object, R extends @Nullable Object> {
  /** {@return what the element at {@code index} maps to} The index counts from 0. */
  R apply(T element, int index);
}
