package marcel.compiler.engine;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.function.Function;
import javax.script.ScriptException;
import marcel.compiler.host.ValueTypes;
import org.jspecify.annotations.Nullable;

/** Implements an interface by calling the functions or methods that have its methods' names. */
final class InterfaceProxy implements InvocationHandler {
  private final MarcelEngine engine;
  private final Function<String, @Nullable Object> targets;

  /** The targets are asked by a method's name on each call, since functions can be redefined. */
  InterfaceProxy(MarcelEngine engine, Function<String, @Nullable Object> targets) {
    this.engine = engine;
    this.targets = targets;
  }

  /** {@return an instance, or null if an abstract method has no counterpart} */
  <T> @Nullable T implement(@Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException(type + " is not an interface");
    }
    for (Method method : type.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())
          && !ValueTypes.isObjectMethod(method)
          && targetOf(method) == null) {
        return null;
      }
    }
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, this));
  }

  private @Nullable Object targetOf(Method wanted) {
    Object target = targets.apply(wanted.getName());
    for (Method offered : target == null ? new Method[0] : target.getClass().getMethods()) {
      if (offered.getName().equals(wanted.getName())
          && (offered.getParameterCount() == wanted.getParameterCount() || offered.isVarArgs())) {
        return target;
      }
    }
    return null;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A proxy equals only itself.
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" -> proxy == arguments[0];
        case "hashCode" -> System.identityHashCode(proxy);
        default -> "Marcel's " + proxy.getClass().getInterfaces()[0].getName();
      };
    }
    Object target = targetOf(method);
    if (target == null) {
      return invokeDefault(proxy, method, arguments);
    }
    try {
      return converted(
          engine.invokeMethod(target, method.getName(), arguments), method.getReturnType());
    } catch (ScriptException failure) {
      boolean declared = List.of(method.getExceptionTypes()).contains(ScriptException.class);
      throw declared || failure.getCause() == null ? failure : failure.getCause();
    }
  }

  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
    Class<?> type = method.getDeclaringClass();
    if (!method.isDefault()) {
      throw new AbstractMethodError(
          "'" + method.getName() + "' was redefined with other parameters");
    }
    if (Modifier.isPublic(type.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    InterfaceProxy.class.getModule().addReads(type.getModule());
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup())
        .unreflectSpecial(method, type)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }

  /** A number converts to any other kind of number, as it does in the language. */
  private static @Nullable Object converted(@Nullable Object result, Class<?> type) {
    if (!(result instanceof Number number)) {
      return result;
    }
    return switch (ValueTypes.boxed(type).getName()) {
      case "java.lang.Byte" -> number.byteValue();
      case "java.lang.Short" -> number.shortValue();
      case "java.lang.Integer" -> number.intValue();
      case "java.lang.Long" -> number.longValue();
      case "java.lang.Float" -> number.floatValue();
      case "java.lang.Double" -> number.doubleValue();
      default -> result;
    };
  }
}
