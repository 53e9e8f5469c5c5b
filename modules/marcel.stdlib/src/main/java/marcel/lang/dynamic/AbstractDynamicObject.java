package marcel.lang.dynamic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Call;
import marcel.lang.dynamic.dispatch.RegisteredMethod;
import marcel.lang.dynamic.dispatch.Values;
import marcel.lang.lambda.Lambda;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * What all the wrappers share: the value, from which they take {@code toString}, {@code equals} and
 * {@code hashCode}, and the fields and methods registered on this one wrapper.
 *
 * @param <T> the type of the value
 */
@UnknownNullness
public abstract class AbstractDynamicObject<T> implements DynamicObject {
  private final T value;

  // Copied on each registration: a wrapper is made for every element visited, and few get members.
  // Null until then, since a store to a volatile field costs more than the rest of the wrapper.
  private volatile @Nullable Map<String, @Nullable Object> fields;
  private volatile @Nullable List<RegisteredMethod> methods;

  /** Wraps a value, which it shares with the caller. */
  protected AbstractDynamicObject(T value) {
    this.value = Objects.requireNonNull(value, "value");
  }

  private Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> current = fields;
    return current == null ? Collections.emptyMap() : current;
  }

  private List<RegisteredMethod> methods() {
    List<RegisteredMethod> current = methods;
    return current == null ? Collections.emptyList() : current;
  }

  @Override
  public final T getValue() {
    return value;
  }

  @Override
  public @Nullable DynamicObject getProperty(String name) {
    Map<String, @Nullable Object> current = fields();
    return current.containsKey(name)
        ? DynamicObject.of(current.get(name))
        : DynamicObject.super.getProperty(name);
  }

  @Override
  public synchronized @Nullable DynamicObject setProperty(
      String name, @Nullable DynamicObject value) {
    return fields().containsKey(name)
        ? DynamicObject.of(storeField(name, value))
        : DynamicObject.super.setProperty(name, value);
  }

  @Override
  public synchronized void registerField(String name, @Nullable Object value) {
    if (Values.elementsOf(this.value) instanceof Collection) {
      throw new UnsupportedOperationException(
          "Cannot register the field '" + name + "' on a collection or array");
    } else if (fields().containsKey(name)) {
      throw new IllegalArgumentException("Field '" + name + "' is already registered");
    }
    storeField(name, value);
  }

  private @Nullable Object storeField(String name, @Nullable Object value) {
    Map<String, @Nullable Object> changed = new HashMap<>(fields());
    Object old = changed.put(name, Values.unwrap(value));
    fields = changed;
    return old;
  }

  @Override
  public synchronized void registerMethod(
      String name, List<MethodParameter> parameters, Lambda body) {
    RegisteredMethod added = new RegisteredMethod(name, parameters, body);
    for (RegisteredMethod existing : methods()) {
      added.requireDistinctFrom(existing);
    }
    List<RegisteredMethod> changed = new ArrayList<>(methods());
    changed.add(added);
    methods = changed;
  }

  @Override
  public @Nullable DynamicObject invokeMethod(
      String name, Map<String, ?> namedArguments, @Nullable Object... arguments) {
    Call call = new Call(name, namedArguments, arguments);
    for (RegisteredMethod method : methods()) {
      @Nullable Object[] values = method.accept(call);
      if (values != null) {
        return DynamicObject.of(method.invoke(values));
      }
    }
    return DynamicObject.super.invokeMethod(name, namedArguments, arguments);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return value.equals(other instanceof DynamicObject dynamic ? dynamic.getValue() : other);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  @Override
  public String toString() {
    return ValueText.of(value);
  }
}
