package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A receiver whose methods are found through the index, as the compiler finds them. */
record Sequence(Receiver kind, Object value) {

  /** Stands for a lambda of any functional interface. Its arguments arrive as by {@link #plain}. */
  record Body(int parameters, BiFunction<Object, Object, Object> function) {}

  static Body lambda(IntFunction<Object> body) {
    return new Body(1, (element, _) -> body.apply((int) element));
  }

  static Body lambda2(BiFunction<Object, Object, Object> body) {
    return new Body(2, body);
  }

  /** The result of the method, printed with every element as a whole number. */
  String show(String name, Object... arguments) {
    return String.valueOf(plain(call(name, arguments)));
  }

  /** Checks that the method gives these elements, as the receiver's own kind of list. */
  void gives(String elements, String name, Object... arguments) {
    Object result = call(name, arguments);
    assertThat(result).isInstanceOf(kind.listType).isNotSameAs(value instanceof String ? 0 : value);
    assertThat(plain(result)).as(name).hasToString(elements);
  }

  void fails(Class<? extends Exception> failure, String name, Object... arguments) {
    assertThatThrownBy(() -> call(name, arguments), name).isInstanceOf(failure);
  }

  /** The receiver's own elements, once the method has run. */
  String after(String name, Object... arguments) {
    call(name, arguments);
    return plain(value).toString();
  }

  Object call(String name, Object... arguments) {
    Method method = resolve(name, arguments);
    List<Object> passed = new ArrayList<>(List.of(value));
    for (Object argument : arguments) {
      Class<?> type = method.getParameterTypes()[passed.size()];
      passed.add(argument instanceof Body body ? implement(type, body) : argument);
    }
    try {
      return method.invoke(null, passed.toArray());
    } catch (InvocationTargetException e) {
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  private Method resolve(String name, Object[] arguments) {
    return Arrays.stream(LibraryExtensions.class.getAnnotation(ExtensionIndex.class).value())
        .filter(entry -> entry.receiver().isInstance(value))
        .filter(entry -> entry.receiver() != CharSequence.class || kind == Receiver.TEXT)
        .flatMap(entry -> Arrays.stream(entry.classes()))
        .flatMap(owner -> Arrays.stream(owner.getMethods()))
        .filter(method -> method.getName().equals(name) && accepts(method, arguments))
        .reduce((best, method) -> isMoreSpecific(method, best) ? method : best)
        .orElseThrow(() -> new AssertionError(kind + " has no such method " + name));
  }

  private static boolean accepts(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length + 1
        && IntStream.range(0, arguments.length)
            .allMatch(
                index ->
                    arguments[index] instanceof Body
                        ? types[index + 1].getPackageName().endsWith(".function")
                        : box(types[index + 1]).isInstance(arguments[index]));
  }

  private static boolean isMoreSpecific(Method method, Method other) {
    for (int index = 0; index < method.getParameterCount(); index++) {
      Class<?> ours = box(method.getParameterTypes()[index]);
      Class<?> theirs = box(other.getParameterTypes()[index]);
      if (ours != theirs) {
        return theirs.isAssignableFrom(ours);
      }
    }
    return false;
  }

  private static Object implement(Class<?> type, Body body) {
    return Proxy.newProxyInstance(
        Sequence.class.getClassLoader(),
        new Class<?>[] {type},
        (_, method, arguments) -> {
          assertThat(arguments).hasSize(body.parameters());
          Object first = arguments[0] instanceof String seed ? seed : plain(arguments[0]);
          Object result = body.function().apply(first, plain(arguments[arguments.length - 1]));
          return result instanceof Integer number
              ? convert(number, method.getReturnType())
              : result;
        });
  }

  private static Class<?> box(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  static Object convert(int value, Class<?> type) {
    return switch (type.getName()) {
      case "long" -> Long.valueOf(value);
      case "float" -> Float.valueOf(value);
      case "double" -> Double.valueOf(value);
      case "char" -> Character.valueOf((char) value);
      default -> Integer.valueOf(value);
    };
  }

  /** The value with each number and character as an integer, and each sequence as a list. */
  static Object plain(Object value) {
    return switch (value) {
      case null -> null;
      case Number number -> number.intValue();
      case Character character -> (int) character;
      case Map<?, ?> map -> {
        Map<Object, Object> entries = new LinkedHashMap<>();
        map.forEach((key, entry) -> entries.put(key, plain(entry)));
        yield entries;
      }
      case Object sequence when Sequences.isSequence(sequence) -> {
        List<Object> elements = new ArrayList<>();
        Sequences.iterator(sequence).forEachRemaining(element -> elements.add(plain(element)));
        yield elements;
      }
      default -> value;
    };
  }
}
