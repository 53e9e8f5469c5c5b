package marcel.compiler.engine;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import marcel.compiler.host.Host;
import marcel.lang.DynamicObject;
import marcel.lang.Script;
import marcel.lang.dynamic.MissingMethodException;
import marcel.lexer.Source;
import org.jspecify.annotations.Nullable;

/** Evaluates scripts against contexts, and calls the functions that they have declared. */
final class MarcelEngine extends AbstractScriptEngine implements Compilable, Invocable {
  private final ScriptEngineFactory factory;
  private final Host host;
  private final Definitions definitions = new Definitions();

  MarcelEngine(ScriptEngineFactory factory, Host host) {
    this.factory = factory;
    this.host = host;
    context.setBindings(createBindings(), ScriptContext.ENGINE_SCOPE);
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings(Collections.synchronizedMap(new LinkedHashMap<>()));
  }

  @Override
  public @Nullable Object eval(String text, ScriptContext context) throws ScriptException {
    return parse(text, context).eval(context);
  }

  @Override
  public @Nullable Object eval(Reader text, ScriptContext context) throws ScriptException {
    return eval(read(text), context);
  }

  @Override
  public CompiledScript compile(String text) throws ScriptException {
    EngineScript script = parse(text, context);
    script.check(context);
    return script;
  }

  @Override
  public CompiledScript compile(Reader text) throws ScriptException {
    return compile(read(text));
  }

  private EngineScript parse(String text, ScriptContext context) {
    Object given = context.getAttribute(FILENAME);
    String name = given == null ? "script" + definitions.nextNumber() + ".mcl" : given.toString();
    return new EngineScript(
        this, host, definitions, ParsedScript.of(Source.of(name, text), given != null));
  }

  private static String read(Reader text) throws ScriptException {
    try {
      return text.readAllAsString();
    } catch (IOException e) {
      throw new ScriptException(e);
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Script owner = definitions.ownerOf(Objects.requireNonNull(name, "name"));
    if (owner == null) {
      throw new NoSuchMethodException("no script has declared a public function '" + name + "'");
    }
    return invokeMethod(owner, name, arguments);
  }

  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object target, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    DynamicObject receiver = DynamicObject.of(target);
    if (receiver == null) {
      throw new IllegalArgumentException("the object is null");
    }
    @Nullable Object[] given = arguments == null ? new Object[0] : arguments;
    try {
      return ScriptExceptions.run(
          context,
          () -> {
            DynamicObject result = receiver.invokeMethod(name, Map.of(), given);
            return result == null ? null : result.getValue();
          });
    } catch (ScriptException failure) {
      if (failure.getCause() instanceof MissingMethodException missing
          && ScriptExceptions.innermostScriptFrame(missing) == null) {
        throw new NoSuchMethodException(missing.getMessage());
      }
      throw failure;
    }
  }

  @Override
  public <T> @Nullable T getInterface(Class<T> type) {
    return new InterfaceProxy(this, definitions::ownerOf).implement(type);
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object target, Class<T> type) {
    if (target == null) {
      throw new IllegalArgumentException("the object is null");
    }
    return new InterfaceProxy(this, _ -> target).implement(type);
  }
}
