package marcel.lang.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import marcel.lang.lambda.Lambda;
import marcel.lang.lambda.Lambda0;
import marcel.lang.lambda.Lambda1;
import marcel.lang.lambda.Lambda10;
import marcel.lang.lambda.Lambda2;
import marcel.lang.lambda.Lambda3;
import marcel.lang.lambda.Lambda4;
import marcel.lang.lambda.Lambda5;
import marcel.lang.lambda.Lambda6;
import marcel.lang.lambda.Lambda7;
import marcel.lang.lambda.Lambda8;
import marcel.lang.lambda.Lambda9;

/**
 * The {@code registerMethod} of a dynamic object. There is an overload for each number of
 * parameters, so that the compiler can check the lambda's; parameters given as {@link
 * MethodParameter}s also take named arguments. An implementation overrides only the first.
 */
public interface MethodRegistry {
  /**
   * Adds a method to this one object. The wrappers support it; this default does not.
   *
   * @throws IllegalArgumentException if a type is primitive, the lambda has another number of
   *     parameters, or a method with this name and these types is already registered
   */
  default void registerMethod(String name, List<MethodParameter> parameters, Lambda body) {
    throw new UnsupportedOperationException(
        "Cannot register the method '" + name + "' on a " + getClass().getTypeName());
  }

  /** Adds a method without parameters. */
  default void registerMethod(String name, Lambda0 body) {
    registerMethod(name, Collections.emptyList(), body);
  }

  /** Adds a method with 1 positional parameter. */
  default void registerMethod(String name, Class<?> first, Lambda1 body) {
    registerMethod(name, positional(first), body);
  }

  /** Adds a method with 1 named parameter. */
  default void registerMethod(String name, MethodParameter first, Lambda1 body) {
    registerMethod(name, Arrays.asList(first), body);
  }

  /** Adds a method with 2 positional parameters. */
  default void registerMethod(String name, Class<?> first, Class<?> second, Lambda2 body) {
    registerMethod(name, positional(first, second), body);
  }

  /** Adds a method with 2 named parameters. */
  default void registerMethod(
      String name, MethodParameter first, MethodParameter second, Lambda2 body) {
    registerMethod(name, Arrays.asList(first, second), body);
  }

  /** Adds a method with 3 positional parameters. */
  default void registerMethod(
      String name, Class<?> first, Class<?> second, Class<?> third, Lambda3 body) {
    registerMethod(name, positional(first, second, third), body);
  }

  /** Adds a method with 3 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      Lambda3 body) {
    registerMethod(name, Arrays.asList(first, second, third), body);
  }

  /** Adds a method with 4 positional parameters. */
  default void registerMethod(
      String name, Class<?> first, Class<?> second, Class<?> third, Class<?> fourth, Lambda4 body) {
    registerMethod(name, positional(first, second, third, fourth), body);
  }

  /** Adds a method with 4 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      Lambda4 body) {
    registerMethod(name, Arrays.asList(first, second, third, fourth), body);
  }

  /** Adds a method with 5 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Lambda5 body) {
    registerMethod(name, positional(first, second, third, fourth, fifth), body);
  }

  /** Adds a method with 5 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      Lambda5 body) {
    registerMethod(name, Arrays.asList(first, second, third, fourth, fifth), body);
  }

  /** Adds a method with 6 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Class<?> sixth,
      Lambda6 body) {
    registerMethod(name, positional(first, second, third, fourth, fifth, sixth), body);
  }

  /** Adds a method with 6 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      MethodParameter sixth,
      Lambda6 body) {
    registerMethod(name, Arrays.asList(first, second, third, fourth, fifth, sixth), body);
  }

  /** Adds a method with 7 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Class<?> sixth,
      Class<?> seventh,
      Lambda7 body) {
    registerMethod(name, positional(first, second, third, fourth, fifth, sixth, seventh), body);
  }

  /** Adds a method with 7 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      MethodParameter sixth,
      MethodParameter seventh,
      Lambda7 body) {
    registerMethod(name, Arrays.asList(first, second, third, fourth, fifth, sixth, seventh), body);
  }

  /** Adds a method with 8 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Class<?> sixth,
      Class<?> seventh,
      Class<?> eighth,
      Lambda8 body) {
    registerMethod(
        name, positional(first, second, third, fourth, fifth, sixth, seventh, eighth), body);
  }

  /** Adds a method with 8 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      MethodParameter sixth,
      MethodParameter seventh,
      MethodParameter eighth,
      Lambda8 body) {
    registerMethod(
        name, Arrays.asList(first, second, third, fourth, fifth, sixth, seventh, eighth), body);
  }

  /** Adds a method with 9 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Class<?> sixth,
      Class<?> seventh,
      Class<?> eighth,
      Class<?> ninth,
      Lambda9 body) {
    registerMethod(
        name, positional(first, second, third, fourth, fifth, sixth, seventh, eighth, ninth), body);
  }

  /** Adds a method with 9 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      MethodParameter sixth,
      MethodParameter seventh,
      MethodParameter eighth,
      MethodParameter ninth,
      Lambda9 body) {
    registerMethod(
        name,
        Arrays.asList(first, second, third, fourth, fifth, sixth, seventh, eighth, ninth),
        body);
  }

  /** Adds a method with 10 positional parameters. */
  default void registerMethod(
      String name,
      Class<?> first,
      Class<?> second,
      Class<?> third,
      Class<?> fourth,
      Class<?> fifth,
      Class<?> sixth,
      Class<?> seventh,
      Class<?> eighth,
      Class<?> ninth,
      Class<?> tenth,
      Lambda10 body) {
    registerMethod(
        name,
        positional(first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth),
        body);
  }

  /** Adds a method with 10 named parameters. */
  default void registerMethod(
      String name,
      MethodParameter first,
      MethodParameter second,
      MethodParameter third,
      MethodParameter fourth,
      MethodParameter fifth,
      MethodParameter sixth,
      MethodParameter seventh,
      MethodParameter eighth,
      MethodParameter ninth,
      MethodParameter tenth,
      Lambda10 body) {
    registerMethod(
        name,
        Arrays.asList(first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth),
        body);
  }

  private static List<MethodParameter> positional(Class<?>... types) {
    List<MethodParameter> parameters = new ArrayList<>();
    for (Class<?> type : types) {
      parameters.add(new MethodParameter(type));
    }
    return parameters;
  }
}
