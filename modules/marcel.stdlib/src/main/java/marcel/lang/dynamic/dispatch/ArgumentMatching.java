package marcel.lang.dynamic.dispatch;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import marcel.lang.DynamicObject;
import marcel.lang.runtime.ArrayConversions;
import org.jspecify.annotations.Nullable;

/** The ways in which arguments can fit parameters, in the order in which a call tries them. */
enum ArgumentMatching {
  /** Each argument is an instance of its parameter's type, or unboxes and widens to it. */
  PLAIN,
  /** The same, with the last arguments gathered into the array of a varargs parameter. */
  VARARGS,
  /** Also a char as a number, and an array as a list or set, since {@code [1, 2]} is an array. */
  CONVERTED;

  /** Returns the values to pass for these arguments, or null if they do not fit. */
  @Nullable Object @Nullable [] adapt(Class<?>[] types, @Nullable Object[] arguments) {
    int fixed = this == VARARGS ? types.length - 1 : types.length;
    if (this == VARARGS ? arguments.length < fixed : arguments.length != fixed) {
      return null;
    }
    @Nullable Object[] values = new Object[arguments.length];
    for (int index = 0; index < values.length; index++) {
      Class<?> type = typeAt(types, index);
      values[index] = convert(type, arguments[index]);
      if (!Primitives.accepts(type, values[index])) {
        return null;
      }
    }
    return this == VARARGS ? gather(values, fixed, typeAt(types, fixed)) : values;
  }

  /** Returns the type of the parameter that takes the argument at an index. */
  Class<?> typeAt(Class<?>[] types, int index) {
    int last = types.length - 1;
    return this == VARARGS && index >= last ? types[last].getComponentType() : types[index];
  }

  private @Nullable Object convert(Class<?> type, @Nullable Object argument) {
    if (type == DynamicObject.class) {
      return DynamicObject.of(argument);
    } else if (DynamicObject.class.isAssignableFrom(type) && type.isInstance(argument)) {
      return argument;
    }
    Object value = Values.unwrap(argument);
    if (this != CONVERTED || value == null || Primitives.accepts(type, value)) {
      return value;
    } else if (value instanceof Character character && type.isPrimitive()) {
      return (int) character;
    } else if (value.getClass().isArray() && type.isAssignableFrom(ArrayList.class)) {
      return ArrayConversions.toList(value);
    } else if (value.getClass().isArray() && type.isAssignableFrom(HashSet.class)) {
      return ArrayConversions.toSet(value);
    }
    return value;
  }

  private static @Nullable Object[] gather(@Nullable Object[] values, int fixed, Class<?> type) {
    Object rest = Array.newInstance(type, values.length - fixed);
    for (int index = fixed; index < values.length; index++) {
      Array.set(rest, index - fixed, values[index]);
    }
    @Nullable Object[] gathered = Arrays.copyOf(values, fixed + 1);
    gathered[fixed] = rest;
    return gathered;
  }
}
