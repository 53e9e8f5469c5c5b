package marcel.fuzz.hierarchy;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import marcel.fuzz.hierarchy.Calls.Call;
import marcel.fuzz.hierarchy.Calls.Lambda;
import marcel.fuzz.hierarchy.Declaration.Kind;
import marcel.fuzz.memory.MemoryLoader;

/**
 * Loads a build, and makes every call on an object of every class and on every lambda. Those are
 * the calls in the source, and one of each declared method, as any other class file would make it.
 */
final class Dispatches {
  /**
   * The bodies that ran, and then the result or the exception.
   *
   * @param links false for an error of the JVM's
   */
  record Outcome(String steps, boolean links) {}

  private final ClassLoader loader;
  private final Map<String, Object> receivers = new LinkedHashMap<>();
  private final SortedMap<String, Outcome> outcomes = new TreeMap<>();

  private Dispatches(Map<String, byte[]> classes) {
    loader = new MemoryLoader(classes, Trace.class.getClassLoader());
  }

  /** {@return what each call does, by its description} */
  static SortedMap<String, Outcome> of(
      Map<String, byte[]> classes, Hierarchy hierarchy, List<Call> calls, List<Lambda> lambdas)
      throws ReflectiveOperationException {
    Dispatches run = new Dispatches(classes);
    for (Declaration type : hierarchy.types()) {
      run.instantiate(type);
    }
    for (Lambda lambda : lambdas) {
      run.instantiate(lambda);
    }
    for (Declaration type : hierarchy.types()) {
      for (Method method : type.methods()) {
        if (method.isVirtual() && !method.isBridge()) {
          run.callAsDeclared(type, method);
        }
      }
    }
    for (Call call : calls) {
      run.callFromSource(call);
    }
    return run.outcomes;
  }

  private void instantiate(Declaration type) throws ReflectiveOperationException {
    Class<?> loaded = Class.forName(type.qualifiedName(), true, loader);
    // Listing a class's members links it, and linking verifies it.
    var _ = loaded.getDeclaredMethods();
    if (type.kind() == Kind.CLASS) {
      var constructor = loaded.getDeclaredConstructor();
      constructor.setAccessible(true);
      receivers.put(type.name(), constructor.newInstance());
    }
  }

  private void instantiate(Lambda lambda) throws ReflectiveOperationException {
    String name = lambda.type().name();
    receivers.put(
        "a lambda of " + name, uses(lambda.packageName()).getMethod("lambda" + name).invoke(null));
  }

  private void callAsDeclared(Declaration type, Method method) throws ReflectiveOperationException {
    Class<?> owner = loader.loadClass(type.qualifiedName());
    MethodType descriptor =
        MethodType.methodType(
            type.erase(method.result()).runtimeClass, classes(type.erase(method.parameters())));
    callOnAll(
        type.name() + "." + method.name() + method.parameters(),
        owner,
        inside(owner).findVirtual(owner, method.name(), descriptor));
  }

  private void callFromSource(Call call) throws ReflectiveOperationException {
    Signature signature = call.signature();
    Class<?> receiver = loader.loadClass(call.receiver().qualifiedName());
    Class<?> uses = uses(call.packageName());
    MethodType descriptor =
        MethodType.methodType(void.class, classes(call.receiver().erase(signature.parameters())))
            .insertParameterTypes(0, receiver);
    callOnAll(
        "the source's " + call.receiver().name() + "." + signature.name() + signature.parameters(),
        receiver,
        inside(uses).findStatic(uses, signature.name(), descriptor));
  }

  private void callOnAll(String description, Class<?> type, MethodHandle method) {
    receivers.forEach(
        (name, receiver) -> {
          if (type.isInstance(receiver)) {
            outcomes.put(description + " on " + name, invoke(method, receiver));
          }
        });
  }

  private static Outcome invoke(MethodHandle method, Object receiver) {
    List<Object> arguments = new ArrayList<>(List.of(receiver));
    for (Class<?> type : method.type().dropParameterTypes(0, 1).parameterList()) {
      arguments.add(type.isAssignableFrom(String.class) ? "a" : 1);
    }
    try {
      Object result = method.invokeWithArguments(arguments);
      return new Outcome(Trace.take() + (result == null ? "" : "gave " + result), true);
    } catch (StackOverflowError _) {
      var _ = Trace.take();
      return new Outcome("StackOverflowError", false);
    } catch (Throwable thrown) {
      return new Outcome(
          Trace.take() + thrown.getClass().getSimpleName(), !(thrown instanceof LinkageError));
    }
  }

  private Class<?> uses(String packageName) throws ClassNotFoundException {
    return loader.loadClass(packageName + "." + Sources.USES);
  }

  private static MethodHandles.Lookup inside(Class<?> type) throws IllegalAccessException {
    return MethodHandles.privateLookupIn(type, MethodHandles.lookup());
  }

  private static List<Class<?>> classes(List<ValueType> types) {
    return types.stream().<Class<?>>map(type -> type.runtimeClass).toList();
  }
}
