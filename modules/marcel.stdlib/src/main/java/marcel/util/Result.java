package marcel.util;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import marcel.lang.MarcelTruth;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/**
 * A value, possibly null, or the throwable that took its place. A success is truthy and a failure
 * is not. Results are equal when their values, or their throwables, are.
 *
 * @param <T> the type of the value
 */
public interface Result<T extends @Nullable Object> extends MarcelTruth {
  /** Returns a success. */
  static <T extends @Nullable Object> Result<T> success(T value) {
    return new Success<>(value);
  }

  /** Returns a failure. */
  static <T extends @Nullable Object> Result<T> failure(Throwable throwable) {
    return new Failure<>(Objects.requireNonNull(throwable, "throwable"));
  }

  /** Calls the body and returns its value or its exception. An {@link Error} is not caught. */
  static <T extends @Nullable Object> Result<T> of(Callable<? extends T> body) {
    Objects.requireNonNull(body, "body");
    try {
      return success(body.call());
    } catch (Exception e) {
      return failure(e);
    }
  }

  /** Returns the value, or null on failure. */
  @Nullable T getOrNull();

  /** Returns the throwable, or null on success. */
  @Nullable Throwable getExceptionOrNull();

  /** Returns whether this holds a value. */
  default boolean isSuccess() {
    return getExceptionOrNull() == null;
  }

  /** Returns whether this holds a throwable. */
  default boolean isFailure() {
    return !isSuccess();
  }

  @Override
  default boolean isTruthy() {
    return isSuccess();
  }

  /** Returns the value, or the fallback on failure. */
  @UnknownNullness
  default @Nullable T getOrDefault(@Nullable T fallback) {
    return isSuccess() ? getOrNull() : fallback;
  }

  /** Returns the value, or on failure what the handler makes of the throwable. */
  @SuppressWarnings("NullAway") // The value of a success is null only if T allows that.
  default T getOrElse(Function<? super Throwable, ? extends T> handler) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? getOrNull() : handler.apply(throwable);
  }

  /** The same as {@link #getOrElse(Function)}, for a lambda written in place. */
  @SuppressWarnings("NullAway") // The value of a success is null only if T allows that.
  default T getOrElse(FailureHandler<? extends T> handler) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? getOrNull() : handler.handle(throwable);
  }

  /** Returns the value, or throws the throwable itself. */
  @SuppressWarnings("NullAway") // The value of a success is null only if T allows that.
  default T getOrThrow() throws Throwable {
    Throwable throwable = getExceptionOrNull();
    if (throwable != null) {
      throw throwable;
    }
    return getOrNull();
  }

  /** Returns the value as an optional, which is empty for null and on failure. */
  default Optional<@NonNull T> toOptional() {
    return Optional.ofNullable(getOrNull());
  }

  /** Transforms the value; an exception of the mapper becomes a failure. A failure is kept. */
  @SuppressWarnings("NullAway") // The value of a success is null only if T allows that.
  default <U extends @Nullable Object> Result<U> map(Function<? super T, ? extends U> mapper) {
    Throwable throwable = getExceptionOrNull();
    if (throwable != null) {
      return failure(throwable);
    }
    try {
      return success(mapper.apply(getOrNull()));
    } catch (Exception e) {
      return failure(e);
    }
  }

  /** The same as {@link #map}, with a mapper that returns a result of its own. */
  @SuppressWarnings("NullAway") // The value of a success is null only if T allows that.
  default <U extends @Nullable Object> Result<U> flatMap(
      Function<? super T, ? extends Result<U>> mapper) {
    Throwable throwable = getExceptionOrNull();
    if (throwable != null) {
      return failure(throwable);
    }
    try {
      return Objects.requireNonNull(mapper.apply(getOrNull()), "flatMap needs a Result, not null");
    } catch (Exception e) {
      return failure(e);
    }
  }

  /** Returns the next result on success. A failure is kept. */
  default <U extends @Nullable Object> Result<U> then(Result<U> next) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? next : failure(throwable);
  }

  /** Returns {@link #of} the next step on success. A failure is kept, and the step does not run. */
  default <U extends @Nullable Object> Result<U> then(Callable<? extends U> next) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? of(next) : failure(throwable);
  }

  /** Turns a failure into a success of the handler's value. The handler's exceptions propagate. */
  default Result<T> recover(Function<? super Throwable, ? extends T> handler) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? this : success(handler.apply(throwable));
  }

  /** The same as {@link #recover(Function)}, for a lambda written in place. */
  default Result<T> recover(FailureHandler<? extends T> handler) {
    Throwable throwable = getExceptionOrNull();
    return throwable == null ? this : success(handler.handle(throwable));
  }

  /** Turns a failure whose throwable is of the given type into a success of the fallback. */
  default Result<T> recover(Class<? extends Throwable> type, Supplier<? extends T> fallback) {
    return type.isInstance(getExceptionOrNull()) ? success(fallback.get()) : this;
  }

  /**
   * A function of a throwable. Only an interface like this one gives a lambda's {@code it} the
   * static type {@code Throwable}; being a {@link Function} makes it the more specific overload.
   *
   * @param <T> the type of the value that replaces the failure
   */
  @FunctionalInterface
  interface FailureHandler<T extends @Nullable Object> extends Function<Object, T> {
    /** Returns the value that replaces the failure. */
    T handle(Throwable throwable);

    @Override
    default T apply(Object throwable) {
      return handle((Throwable) throwable);
    }
  }
}
