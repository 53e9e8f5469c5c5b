package marcel.lang.dynamic;

import java.util.List;
import marcel.lang.DynamicObject;
import marcel.lang.compile.UnknownNullness;
import marcel.lang.dynamic.dispatch.Values;
import org.jspecify.annotations.Nullable;

/** A dynamic list, which also supports {@code [i]}, {@code ?[i]} and {@code [i] = x}. */
@UnknownNullness
public class DynamicList extends DynamicCollection<List<?>> {
  /** Wraps the value. */
  public DynamicList(List<?> value) {
    super(value);
  }

  @Override
  public @Nullable DynamicObject getAt(@Nullable Object key) {
    Integer index = Values.indexOf(key);
    return index == null ? super.getAt(key) : DynamicObject.of(getValue().get(index));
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
    if (index == null) {
      return super.putAt(key, value);
    }
    List<@Nullable Object> list = (List<@Nullable Object>) asCollection();
    return DynamicObject.of(list.set(index, toElement(value)));
  }

  @Override
  final DynamicObject ofSameKind(List<@Nullable Object> elements) {
    return new DynamicList(elements);
  }
}
