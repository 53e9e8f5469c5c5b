package marcel.lang.dynamic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/** A dynamic set. */
public final class DynamicSet extends DynamicCollection<Set<?>> {
  /** Wraps the value. */
  public DynamicSet(Set<?> value) {
    super(value);
  }

  @Override
  DynamicObject ofSameKind(List<@Nullable Object> elements) {
    return new DynamicSet(new LinkedHashSet<>(elements));
  }
}
