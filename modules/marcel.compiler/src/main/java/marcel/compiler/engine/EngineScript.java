package marcel.compiler.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import marcel.compiler.host.Host;
import marcel.compiler.host.HostedScript;
import marcel.lang.Script;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * A script of the engine. Variables are typed by their values, which may arrive only with the
 * context of a run, so it is compiled once for each combination of types that it meets.
 */
final class EngineScript extends CompiledScript {
  private static final int MOST_VARIANTS = 16;

  private final MarcelEngine engine;
  private final Host host;
  private final Definitions definitions;
  private final ParsedScript script;
  private final LinkedHashMap<UsedContext, Diagnosed<Optional<HostedScript>>> variants =
      new LinkedHashMap<>();

  EngineScript(MarcelEngine engine, Host host, Definitions definitions, ParsedScript script) {
    this.engine = engine;
    this.host = host;
    this.definitions = definitions;
    this.script = script;
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  /** Throws the errors that no further variable could mend. */
  void check(ScriptContext context) throws ScriptException {
    LaterVariables later = new LaterVariables(script.tree().artifact());
    List<Diagnostic> certain =
        errors(variant(context, owners())).stream().filter(error -> !later.mayMend(error)).toList();
    if (!certain.isEmpty()) {
      throw ScriptExceptions.of(certain);
    }
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    Objects.requireNonNull(context, "context");
    Map<String, Script> owners = owners();
    Diagnosed<Optional<HostedScript>> variant = variant(context, owners);
    HostedScript compiled =
        variant.artifact().orElseThrow(() -> ScriptExceptions.of(errors(variant)));
    Map<String, Script> receivers = new HashMap<>();
    owners.forEach((function, owner) -> receivers.put(UsedContext.receiverOf(function), owner));
    return ScriptExceptions.run(
        context,
        () -> {
          Script instance = compiled.instantiate(new ContextBinding(context, receivers));
          definitions.add(script, instance, compiled.loader());
          return HostedScript.run(instance, argumentsIn(context));
        });
  }

  /** The standard leaves the class of the array's elements open. */
  private static String[] argumentsIn(ScriptContext context) {
    return context.getAttribute(ScriptEngine.ARGV) instanceof Object[] values
        ? Arrays.stream(values).map(String::valueOf).toArray(String[]::new)
        : new String[0];
  }

  private Map<String, Script> owners() {
    Map<String, Script> owners = new HashMap<>();
    for (String function : script.mentions().called()) {
      Script owner = definitions.ownerOf(function);
      if (owner != null && !script.functions().contains(function)) {
        owners.put(function, owner);
      }
    }
    return owners;
  }

  private Diagnosed<Optional<HostedScript>> variant(
      ScriptContext context, Map<String, Script> owners) throws ScriptException {
    UsedContext usedContext = UsedContext.of(script, context, owners, definitions);
    synchronized (variants) {
      Diagnosed<Optional<HostedScript>> variant = variants.get(usedContext);
      if (variant == null) {
        variant = compile(usedContext);
      }
      variants.putLast(usedContext, variant);
      if (variants.size() > MOST_VARIANTS) {
        variants.pollFirstEntry();
      }
      return variant;
    }
  }

  private Diagnosed<Optional<HostedScript>> compile(UsedContext usedContext)
      throws ScriptException {
    try {
      return usedContext.compile(script, host, definitions);
    } catch (IllegalArgumentException sameName) {
      // Scripts that name their own package keep it when they are declared again.
      throw new ScriptException(sameName);
    }
  }

  private static List<Diagnostic> errors(Diagnosed<?> result) {
    return result.diagnostics().stream()
        .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
        .toList();
  }
}
