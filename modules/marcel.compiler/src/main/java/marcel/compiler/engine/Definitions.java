package marcel.compiler.engine;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import marcel.compiler.host.HostedLoader;
import marcel.compiler.host.ValueTypes;
import marcel.lang.Script;
import org.jspecify.annotations.Nullable;

/**
 * The functions and classes that outlast the script which declared them. The latest of a name wins.
 */
final class Definitions {
  private final Map<String, Script> functions = new ConcurrentHashMap<>();
  private final Map<String, Class<?>> classes = new ConcurrentHashMap<>();
  private final Set<String> reserved = ConcurrentHashMap.newKeySet();
  private final AtomicLong numbers = new AtomicLong();

  /** {@return a number for a name that no other script of this engine has} */
  long nextNumber() {
    return numbers.incrementAndGet();
  }

  /** {@return the instance of the script that last declared a function of this name} */
  @Nullable Script ownerOf(String function) {
    return functions.get(function);
  }

  @Nullable Class<?> classNamed(String simpleName) {
    return classes.get(simpleName);
  }

  /** {@return whether the script or one of its classes would be named like one that may last} */
  boolean clashesWith(ParsedScript script) {
    return !Collections.disjoint(reserved, script.classNames());
  }

  /** Notes the names of a script that has been compiled, and may run at any later time. */
  void reserve(ParsedScript script) {
    if (script.declaresAnything()) {
      reserved.addAll(script.classNames());
    }
  }

  void add(ParsedScript script, Script instance, HostedLoader loader) {
    String prefix =
        instance.getClass().getPackageName().isEmpty()
            ? ""
            : instance.getClass().getPackageName() + ".";
    for (String name : script.classes()) {
      Class<?> type = loader.require(prefix + name);
      if (ValueTypes.isNameable(type)) {
        classes.put(name, type);
      }
    }
    for (String name : script.functions()) {
      if (!publicFunctions(instance.getClass(), name).isEmpty()) {
        functions.put(name, instance);
      }
    }
  }

  static List<Method> publicFunctions(Class<?> script, String name) {
    return Arrays.stream(script.getDeclaredMethods())
        .filter(method -> method.getName().equals(name) && Modifier.isPublic(method.getModifiers()))
        .toList();
  }
}
