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

  /**
   * A variable is read and assigned in the first scope that has it; a new one is the engine's. The
   * context is asked before its bindings, since it may compute attributes of its own.
   */
  static final class Scopes extends AbstractMap<String, @Nullable Object> {
    private static final int NO_SCOPE = -1;

    private final ScriptContext context;

    Scopes(ScriptContext context) {
      this.context = context;
    }

    @Override
    public synchronized boolean containsKey(@Nullable Object key) {
      return key instanceof String name
          && !name.isEmpty()
          && (context.getAttributesScope(name) != NO_SCOPE
              || context.getAttribute(name) != null
              || bindingsWith(name) != null);
    }

    @Override
    public synchronized @Nullable Object get(@Nullable Object key) {
      if (!(key instanceof String name) || name.isEmpty()) {
        return null;
      }
      Object value = context.getAttribute(name);
      if (value != null) {
        return value;
      }
      int scope = context.getAttributesScope(name);
      if (scope != NO_SCOPE) {
        return context.getAttribute(name, scope);
      }
      Bindings bindings = bindingsWith(name);
      return bindings == null ? null : bindings.get(name);
    }

    @Override
    public synchronized @Nullable Object put(String name, @Nullable Object value) {
      int scope = context.getAttributesScope(name);
      Bindings bindings = scope == NO_SCOPE ? bindingsWith(name) : null;
      if (bindings != null) {
        return bindings.put(name, value);
      }
      Object old = get(name);
      context.setAttribute(name, value, scope == NO_SCOPE ? ScriptContext.ENGINE_SCOPE : scope);
      return old;
    }

    @Override
    public synchronized @Nullable Object remove(@Nullable Object key) {
      if (!(key instanceof String name) || name.isEmpty()) {
        return null;
      }
      int scope = context.getAttributesScope(name);
      if (scope != NO_SCOPE) {
        return context.removeAttribute(name, scope);
      }
      Bindings bindings = bindingsWith(name);
      return bindings == null ? null : bindings.remove(name);
    }

    /** A subclass of the JDK's context may override its bindings and not its attributes. */
    private @Nullable Bindings bindingsWith(String name) {
      for (int scope : context.getScopes()) {
        Bindings bindings = context.getBindings(scope);
        if (bindings != null && bindings.containsKey(name)) {
          return bindings;
        }
      }
      return null;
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
