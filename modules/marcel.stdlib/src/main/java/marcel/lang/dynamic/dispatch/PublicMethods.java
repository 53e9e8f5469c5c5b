package marcel.lang.dynamic.dispatch;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/** Finds and calls the most specific public method of a value that accepts a call's arguments. */
public final class PublicMethods {
  private PublicMethods() {}

  /** Returns the wrapped result. What the method throws passes through as it is. */
  public static @Nullable DynamicObject invoke(DynamicObject receiver, Call call) {
    Object value = receiver.getValue();
    if (value == null) {
      throw call.missingOn(receiver);
    }
    List<Method> methods = methodsNamed(value.getClass(), call.name());
    for (ArgumentMatching fit : ArgumentMatching.values()) {
      Match best = null;
      for (Method method : methods) {
        Match match = match(method, call, fit, value);
        if (match != null && (best == null || match.isMoreSpecificThan(best))) {
          best = match;
        }
      }
      if (best != null) {
        return DynamicObject.of(best.invoke(value));
      }
    }
    throw call.missingOn(receiver);
  }

  private static List<Method> methodsNamed(Class<?> type, String name) {
    List<Method> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name)) {
        methods.add(method);
      }
    }
    // Reflection promises no order, and between equally good overloads the first one wins.
    methods.sort(new BySignature());
    return methods;
  }

  private static @Nullable Match match(
      Method method, Call call, ArgumentMatching fit, Object receiver) {
    if (fit == ArgumentMatching.VARARGS && !method.isVarArgs()) {
      return null;
    }
    @Nullable Object[] arguments =
        call.hasNamedArguments() ? call.arrange(parameterNames(method)) : call.positional();
    @Nullable Object[] values =
        arguments == null ? null : fit.adapt(method.getParameterTypes(), arguments);
    Method callable = values == null ? null : accessible(method, receiver.getClass());
    return callable == null || values == null ? null : new Match(callable, fit, values);
  }

  private static @Nullable String[] parameterNames(Method method) {
    Parameter[] parameters = method.getParameters();
    @Nullable String[] names = new String[parameters.length];
    for (int index = 0; index < names.length; index++) {
      names[index] = parameters[index].isNamePresent() ? parameters[index].getName() : null;
    }
    return names;
  }

  /**
   * Returns a declaration of the method that reflection may call, or null. The class of a value
   * such as {@code List.of(1)} is hidden, so its methods are reached through a supertype.
   */
  private static @Nullable Method accessible(Method method, Class<?> receiverType) {
    if (open(method)) {
      return method;
    }
    Queue<Class<?>> types = new ArrayDeque<>();
    for (Class<?> type = receiverType; type != null; type = types.poll()) {
      for (Method other : type.getMethods()) {
        if (other.getName().equals(method.getName())
            && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
            && open(other)) {
          return other;
        }
      }
      Collections.addAll(types, type.getInterfaces());
      if (type.getSuperclass() != null) {
        types.add(type.getSuperclass());
      }
    }
    return null;
  }

  private static boolean open(Method method) {
    try {
      method.setAccessible(true);
      return true;
    } catch (RuntimeException refused) {
      // Android has neither trySetAccessible nor InaccessibleObjectException.
      return false;
    }
  }

  @SuppressWarnings("unchecked") // The cast is erased, so a checked exception passes unwrapped.
  private static <T extends Throwable> RuntimeException raise(Throwable thrown) throws T {
    throw (T) thrown;
  }

  /** A method with the values to pass to it. */
  private static final class Match {
    private final Method method;
    private final ArgumentMatching fit;
    private final @Nullable Object[] values;

    Match(Method method, ArgumentMatching fit, @Nullable Object[] values) {
      this.method = method;
      this.fit = fit;
      this.values = values;
    }

    boolean isMoreSpecificThan(Match other) {
      Class<?>[] ours = method.getParameterTypes();
      Class<?>[] theirs = other.method.getParameterTypes();
      boolean better = false;
      for (int index = 0; index < Math.max(ours.length, theirs.length); index++) {
        Class<?> our = fit.typeAt(ours, index);
        Class<?> their = fit.typeAt(theirs, index);
        if (isNarrower(their, our)) {
          return false;
        }
        better |= isNarrower(our, their);
      }
      return better;
    }

    // Both types accept the same argument. A box counts as the primitive that the caller wrote.
    private static boolean isNarrower(Class<?> one, Class<?> other) {
      if (one.equals(other) || one == DynamicObject.class) {
        return false;
      } else if (one.isPrimitive()) {
        return !other.isPrimitive() || Primitives.widens(one, other);
      }
      // As in compiled code, null prefers a parameter that is no array.
      return other == DynamicObject.class
          || other.isAssignableFrom(one)
          || (other.isArray() && !one.isArray() && !one.isAssignableFrom(other));
    }

    @Nullable Object invoke(Object receiver) {
      try {
        return method.invoke(receiver, values);
      } catch (InvocationTargetException e) {
        Throwable cause = e.getCause();
        throw raise(cause != null ? cause : e);
      } catch (IllegalAccessException e) {
        throw new LinkageError(method + " was opened, yet refuses a call", e);
      }
    }
  }

  private static final class BySignature implements Comparator<Method> {
    @Override
    public int compare(Method left, Method right) {
      return Arrays.toString(left.getParameterTypes())
          .compareTo(Arrays.toString(right.getParameterTypes()));
    }
  }
}
