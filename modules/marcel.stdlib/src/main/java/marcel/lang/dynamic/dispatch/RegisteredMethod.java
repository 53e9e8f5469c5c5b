package marcel.lang.dynamic.dispatch;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import marcel.lang.dynamic.MethodParameter;
import marcel.lang.lambda.Lambda;
import org.jspecify.annotations.Nullable;

/** A lambda that a program added to one dynamic object as a method. */
public final class RegisteredMethod {
  private final String name;
  private final Class<?>[] types;
  private final @Nullable String[] names;
  private final Lambda body;

  /**
   * Creates the method.
   *
   * @throws IllegalArgumentException for a primitive type, a repeated parameter name, or a lambda
   *     with another number of parameters
   */
  public RegisteredMethod(String name, List<MethodParameter> parameters, Lambda body) {
    this.name = Objects.requireNonNull(name, "name");
    this.types = new Class<?>[parameters.size()];
    this.names = new String[parameters.size()];
    this.body = Objects.requireNonNull(body, "body");
    for (int index = 0; index < types.length; index++) {
      MethodParameter parameter = parameters.get(index);
      if (parameter.getType().isPrimitive()) {
        throw refusal(
            "has a parameter of the primitive type " + parameter.getType() + "; use its box");
      } else if (parameter.getName() != null
          && Arrays.asList(names).contains(parameter.getName())) {
        throw refusal("has two parameters named '" + parameter.getName() + "'");
      }
      types[index] = parameter.getType();
      names[index] = parameter.getName();
    }
    if (!Arities.takes(body, types.length)) {
      throw refusal("needs a lambda with " + types.length + " parameters");
    }
  }

  /** Throws IllegalArgumentException if the two have the same name and parameter types. */
  public void requireDistinctFrom(RegisteredMethod other) {
    if (name.equals(other.name) && Arrays.equals(types, other.types)) {
      throw refusal("is already registered with these parameter types");
    }
  }

  /** Returns the values to pass for a call, or null if this method does not accept it. */
  public @Nullable Object @Nullable [] accept(Call call) {
    @Nullable Object[] arguments = name.equals(call.name()) ? call.arrange(names) : null;
    return arguments == null ? null : ArgumentMatching.PLAIN.adapt(types, arguments);
  }

  /** Runs the lambda with values that {@link #accept} returned. */
  public @Nullable Object invoke(@Nullable Object[] values) {
    return Arities.invoke(body, values);
  }

  private IllegalArgumentException refusal(String reason) {
    return new IllegalArgumentException("Method '" + name + "' " + reason);
  }
}
