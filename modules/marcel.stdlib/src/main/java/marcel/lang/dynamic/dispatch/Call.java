package marcel.lang.dynamic.dispatch;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import marcel.lang.DynamicObject;
import marcel.lang.dynamic.MissingMethodException;
import org.jspecify.annotations.Nullable;

/** The name and arguments of one dynamic call, as the caller gave them. */
public final class Call {
  private final String name;
  private final Map<String, ?> named;
  private final @Nullable Object[] positional;

  /** Creates a call. A null map is empty; a null array is how varargs pass a lone null. */
  public Call(
      String name, @Nullable Map<String, ?> named, @Nullable Object @Nullable [] positional) {
    this.name = name;
    this.named = named != null ? named : Collections.<String, Object>emptyMap();
    this.positional = positional != null ? positional : new Object[1];
  }

  /** Calls a method with positional arguments, which is what an operator falls back on. */
  public static @Nullable DynamicObject invoke(
      DynamicObject receiver, String name, @Nullable Object... arguments) {
    return receiver.invokeMethod(name, Collections.<String, Object>emptyMap(), arguments);
  }

  String name() {
    return name;
  }

  boolean hasNamedArguments() {
    return !named.isEmpty();
  }

  @Nullable Object[] positional() {
    return positional;
  }

  /** Returns the arguments in the parameters' order, or null unless each has exactly one. */
  @Nullable Object @Nullable [] arrange(@Nullable String[] parameterNames) {
    if (positional.length + named.size() != parameterNames.length) {
      return null;
    }
    @Nullable Object[] arguments = Arrays.copyOf(positional, parameterNames.length, Object[].class);
    for (int index = positional.length; index < arguments.length; index++) {
      String parameter = parameterNames[index];
      if (parameter == null || !named.containsKey(parameter)) {
        return null;
      }
      arguments[index] = named.get(parameter);
    }
    return arguments;
  }

  MissingMethodException missingOn(DynamicObject receiver) {
    StringJoiner types = new StringJoiner(", ", "(", ")");
    for (Object argument : positional) {
      types.add(typeName(argument));
    }
    for (Map.Entry<String, ?> argument : named.entrySet()) {
      types.add(argument.getKey() + ": " + typeName(argument.getValue()));
    }
    return new MissingMethodException(Values.typeOf(receiver), name, types.toString());
  }

  private static String typeName(@Nullable Object argument) {
    Object value = Values.unwrap(argument);
    return value == null ? "null" : value.getClass().getTypeName();
  }
}
