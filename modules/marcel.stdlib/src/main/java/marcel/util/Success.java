package marcel.util;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A result that holds a value. */
final class Success<T extends @Nullable Object> implements Result<T> {
  private final T value;

  Success(T value) {
    this.value = value;
  }

  @Override
  public T getOrNull() {
    return value;
  }

  @Override
  public @Nullable Throwable getExceptionOrNull() {
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Success<?> success && Objects.equals(value, success.value);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return "Result[value=" + value + "]";
  }
}
