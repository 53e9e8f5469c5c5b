package marcel.compiler.host;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The one abstract method of an interface, with the types that the interface gives it: {@code
 * interface Price extends ToDoubleFunction<Order>} takes an {@code Order}.
 */
record FunctionType(Method method, List<Class<?>> parameters, Class<?> result) {
  static FunctionType of(Class<?> type) {
    Method method = abstractMethod(type);
    Map<Type, Type> arguments = new HashMap<>();
    collectArguments(type, arguments);
    List<Class<?>> parameters = new ArrayList<>();
    for (Type parameter : method.getGenericParameterTypes()) {
      parameters.add(erase(parameter, arguments));
    }
    return new FunctionType(method, parameters, erase(method.getGenericReturnType(), arguments));
  }

  private static Method abstractMethod(Class<?> type) {
    if (!type.isInterface() || type.isAnnotation() || type.isSealed()) {
      throw notFunctional(type);
    }
    Method found = null;
    for (Method method : type.getMethods()) {
      if (!Modifier.isAbstract(method.getModifiers()) || ValueTypes.isObjectMethod(method)) {
        continue;
      }
      if (found != null
          && !(found.getName().equals(method.getName())
              && Arrays.equals(found.getParameterTypes(), method.getParameterTypes()))) {
        throw notFunctional(type);
      }
      if (found == null || found.getReturnType().isAssignableFrom(method.getReturnType())) {
        found = method;
      }
    }
    if (found == null) {
      throw notFunctional(type);
    }
    return found;
  }

  private static IllegalArgumentException notFunctional(Class<?> type) {
    return new IllegalArgumentException(type.getTypeName() + " is not a functional interface");
  }

  private static void collectArguments(Class<?> type, Map<Type, Type> arguments) {
    for (Type supertype : type.getGenericInterfaces()) {
      Class<?> raw = erase(supertype, arguments);
      if (supertype instanceof ParameterizedType given) {
        for (int i = 0; i < raw.getTypeParameters().length; i++) {
          arguments.put(raw.getTypeParameters()[i], given.getActualTypeArguments()[i]);
        }
      }
      collectArguments(raw, arguments);
    }
  }

  private static Class<?> erase(Type type, Map<Type, Type> arguments) {
    return switch (type) {
      case Class<?> plain -> plain;
      case ParameterizedType generic -> erase(generic.getRawType(), arguments);
      case GenericArrayType array -> erase(array.getGenericComponentType(), arguments).arrayType();
      case TypeVariable<?> variable ->
          erase(arguments.getOrDefault(variable, variable.getBounds()[0]), arguments);
      default -> Object.class;
    };
  }
}
