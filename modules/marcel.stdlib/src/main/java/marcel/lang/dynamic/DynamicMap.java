package marcel.lang.dynamic;

import java.util.Iterator;
import java.util.Map;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Elements;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/** A dynamic map. Its keys are its properties, an absent one is null, and it iterates entries. */
@UnknownNullness
public final class DynamicMap extends AbstractDynamicObject<Map<?, ?>> {
  /** Wraps the value. */
  public DynamicMap(Map<?, ?> value) {
    super(value);
  }

  @Override
  public @Nullable DynamicObject getAt(@Nullable Object key) {
    return DynamicObject.of(getValue().get(Values.unwrap(key)));
  }

  @Override
  public @Nullable DynamicObject getAtSafe(@Nullable Object key) {
    return getAt(key);
  }

  @Override
  public @Nullable DynamicObject putAt(@Nullable Object key, @Nullable Object value) {
    @SuppressWarnings("unchecked") // Marcel erases type arguments.
    Map<@Nullable Object, @Nullable Object> map =
        (Map<@Nullable Object, @Nullable Object>) getValue();
    return DynamicObject.of(map.put(Values.unwrap(key), Values.unwrap(value)));
  }

  @Override
  public @Nullable DynamicObject getProperty(String name) {
    return getAt(name);
  }

  @Override
  public synchronized @Nullable DynamicObject setProperty(
      String name, @Nullable DynamicObject value) {
    return putAt(name, value);
  }

  @Override
  public synchronized void registerField(String name, @Nullable Object value) {
    putAt(name, value);
  }

  @Override
  public @Nullable DynamicObject plus(@Nullable Object operand) {
    if (!(Values.unwrap(operand) instanceof Map<?, ?> other)) {
      return super.plus(operand);
    }
    Map<@Nullable Object, @Nullable Object> result = asMap();
    result.putAll(other);
    return new DynamicMap(result);
  }

  @Override
  public Iterator<@Nullable DynamicObject> iterator() {
    return Elements.wrapping(getValue().entrySet().iterator());
  }
}
