package marcel.util;

import org.jspecify.annotations.Nullable;

/** A result that holds a throwable. */
final class Failure<T extends @Nullable Object> implements Result<T> {
  private final Throwable throwable;

  Failure(Throwable throwable) {
    this.throwable = throwable;
  }

  @Override
  public @Nullable T getOrNull() {
    return null;
  }

  @Override
  public Throwable getExceptionOrNull() {
    return throwable;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Failure<?> failure && throwable.equals(failure.throwable);
  }

  @Override
  public int hashCode() {
    return throwable.hashCode();
  }

  @Override
  public String toString() {
    return "Result[exception=" + throwable + "]";
  }
}
