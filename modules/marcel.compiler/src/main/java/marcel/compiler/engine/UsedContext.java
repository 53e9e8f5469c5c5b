package marcel.compiler.engine;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.script.ScriptContext;
import marcel.compiler.host.EarlierCalls;
import marcel.compiler.host.Host;
import marcel.compiler.host.HostCompiler;
import marcel.compiler.host.HostedLoader;
import marcel.compiler.host.HostedScript;
import marcel.compiler.host.SyntaxNodes;
import marcel.compiler.host.ValueTypes;
import marcel.lang.Script;
import marcel.lexer.Diagnosed;
import marcel.parser.Cst;
import org.jspecify.annotations.Nullable;

/**
 * What a script uses of its context and of earlier scripts. While that stays equal, so does the
 * script's code. What the text does not mention is left out, so that it can be collected.
 *
 * @param variables the types of the variables' present values
 * @param functions the classes of the earlier scripts whose functions it calls, by function
 * @param classes the earlier scripts' classes that it names
 */
record UsedContext(
    Map<String, Class<?>> variables, Map<String, Class<?>> functions, Set<Class<?>> classes) {

  static UsedContext of(
      ParsedScript script,
      ScriptContext context,
      Map<String, Script> owners,
      Definitions definitions) {
    Map<String, @Nullable Object> scopes = new ContextBinding.Scopes(context);
    Map<String, Class<?>> variables = new HashMap<>();
    Set<Class<?>> classes = new HashSet<>();
    for (String name : script.mentions().names()) {
      if (scopes.containsKey(name)) {
        Class<?> type = ValueTypes.of(scopes.get(name));
        if (!(script.mentions().assigned().contains(name) && isRedeclared(type, script))) {
          variables.put(name, type);
        }
      }
      Class<?> earlier = definitions.classNamed(name);
      if (earlier != null && !script.classes().contains(name)) {
        classes.add(earlier);
      }
    }
    Map<String, Class<?>> functions = new HashMap<>();
    owners.forEach((function, owner) -> functions.put(function, owner.getClass()));
    return new UsedContext(variables, functions, classes);
  }

  // A script that runs again must be able to store its new class where its old one was.
  private static boolean isRedeclared(Class<?> type, ParsedScript script) {
    if (type.isArray()) {
      return isRedeclared(type.getComponentType(), script);
    }
    Class<?> outer = type.getEnclosingClass();
    return outer != null
        ? isRedeclared(outer, script)
        : HostedLoader.behind(type.getClassLoader()) != null
            && script.classes().contains(type.getSimpleName());
  }

  /** {@return the variable through which the script that declared a function is reached} */
  static String receiverOf(String function) {
    return "<" + function + ">";
  }

  Diagnosed<Optional<HostedScript>> compile(
      ParsedScript script, Host base, Definitions definitions) {
    Host host = base;
    for (Class<?> type : classes) {
      host = host.withImport(Cst.ImportKind.TYPE, type);
    }
    Map<String, String> onInstances = new HashMap<>();
    for (Map.Entry<String, Class<?>> function : functions.entrySet()) {
      String name = function.getKey();
      if (Definitions.publicFunctions(function.getValue(), name).stream()
          .allMatch(method -> Modifier.isStatic(method.getModifiers()))) {
        host = host.withImport(Cst.ImportKind.STATIC, function.getValue(), name);
      } else {
        host = host.withVariable(receiverOf(name), function.getValue());
        onInstances.put(name, receiverOf(name));
      }
    }
    for (Map.Entry<String, Class<?>> variable : variables.entrySet()) {
      host = host.withVariableOrObject(variable.getKey(), variable.getValue());
    }
    Cst.File file = EarlierCalls.redirect(script.tree().artifact(), onInstances);
    boolean clashes =
        definitions.clashesWith(script)
            || (script.declaresAnything() && script.classNames().stream().anyMatch(base::sees));
    if (file.packageName() == null && clashes) {
      // Old and new may meet in one later script, where the JVM tells classes apart by name.
      file = inPackage(file, "redefined" + definitions.nextNumber());
      host = host.withDefaultPackage(script.mentions().names());
    }
    Diagnosed<Optional<HostedScript>> compiled =
        new HostCompiler(host).script(new Diagnosed<>(file, script.tree().diagnostics()));
    if (!compiled.hasErrors()) {
      definitions.reserve(script);
    }
    return compiled;
  }

  private static Cst.File inPackage(Cst.File file, String name) {
    return new Cst.File(
        file.source(),
        SyntaxNodes.qualified(name),
        file.dumbbells(),
        file.imports(),
        file.items(),
        file.span());
  }
}
