package marcel.lang.dynamic;

import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.ArrayView;
import marcel.lang.dynamic.dispatch.Elements;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/** A dynamic array of any element type: a {@link DynamicList} without {@code + - <<}. */
@UnknownNullness
public final class DynamicArray extends AbstractDynamicObject<Object> {
  /**
   * Wraps the value.
   *
   * @throws IllegalArgumentException if it is not an array
   */
  public DynamicArray(Object array) {
    super(array);
    if (!array.getClass().isArray()) {
      throw new IllegalArgumentException(array.getClass().getTypeName() + " is not an array");
    }
  }

  @Override
  public DynamicObject getProperty(String name) {
    return Elements.collectProperty(this, name);
  }

  @Override
  public @Nullable DynamicObject getAt(@Nullable Object key) {
    Integer index = Values.indexOf(key);
    return index == null ? super.getAt(key) : DynamicObject.of(elements().get(index));
  }

  @Override
  public @Nullable DynamicObject getAtSafe(@Nullable Object key) {
    Integer index = Values.indexOf(key);
    if (index == null) {
      return super.getAtSafe(key);
    }
    return index >= 0 && index < size() ? getAt(index) : null;
  }

  @Override
  public @Nullable DynamicObject putAt(@Nullable Object key, @Nullable Object value) {
    Integer index = Values.indexOf(key);
    return index == null
        ? super.putAt(key, value)
        : DynamicObject.of(elements().set(index, Values.unwrap(value)));
  }

  private ArrayView elements() {
    return new ArrayView(getValue());
  }
}
