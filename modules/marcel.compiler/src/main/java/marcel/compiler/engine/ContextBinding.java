package marcel.compiler.engine;

import java.io.Writer;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import marcel.lang.Binding;
import marcel.lang.Script;
import org.jspecify.annotations.Nullable;

/** A script's variables as a live view of a context's scopes, and the context's writer. */
final class ContextBinding extends Binding {
  private final ScriptContext context;
  private final Map<String, Script> earlierScripts;

  /** The earlier scripts are variables that only the calls of their functions read. */
  ContextBinding(ScriptContext context, Map<String, Script> earlierScripts) {
    super(new Scopes(context));
    this.context = context;
    this.earlierScripts = earlierScripts;
  }

  @Override
  public @Nullable Object getVariable(String name) {
    Script earlier = earlierScripts.get(name);
    return earlier != null ? earlier : super.getVariable(name);
  }

  @Override
  protected Writer writer() {
    return writerOf(context);
  }

  static Writer writerOf(ScriptContext context) {
    Writer writer = context.getWriter();
    return writer == null ? Writer.nullWriter() : writer;
  }

  /** A variable is read and assigned in the first scope that has it; a new one is the engine's. */
  static final class Scopes extends AbstractMap<String, @Nullable Object> {
    private final ScriptContext context;

    Scopes(ScriptContext context) {
      this.context = context;
    }

    private Bindings holder(@Nullable Object name) {
      if (name instanceof String text && !text.isEmpty()) {
        for (int scope : context.getScopes()) {
          Bindings bindings = context.getBindings(scope);
          if (bindings != null && bindings.containsKey(text)) {
            return bindings;
          }
        }
      }
      return context.getBindings(ScriptContext.ENGINE_SCOPE);
    }

    @Override
    public synchronized boolean containsKey(@Nullable Object name) {
      return name instanceof String text && !text.isEmpty() && holder(text).containsKey(text);
    }

    @Override
    public synchronized @Nullable Object get(@Nullable Object name) {
      return containsKey(name) ? holder(name).get(name) : null;
    }

    @Override
    public synchronized @Nullable Object put(String name, @Nullable Object value) {
      return holder(name).put(name, value);
    }

    @Override
    public synchronized @Nullable Object remove(@Nullable Object name) {
      return containsKey(name) ? holder(name).remove(name) : null;
    }

    @Override
    public synchronized Set<Map.Entry<String, @Nullable Object>> entrySet() {
      Map<String, @Nullable Object> all = new LinkedHashMap<>();
      for (int scope : context.getScopes().reversed()) {
        Bindings bindings = context.getBindings(scope);
        if (bindings != null) {
          all.putAll(bindings);
        }
      }
      return Collections.<String, @Nullable Object>unmodifiableMap(all).entrySet();
    }
  }
}
