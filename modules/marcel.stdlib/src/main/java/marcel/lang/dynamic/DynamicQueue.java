package marcel.lang.dynamic;

import java.util.LinkedList;
import java.util.List;
import java.util.Queue;
import marcel.lang.DynamicObject;
import org.jspecify.annotations.Nullable;

/** A dynamic queue. */
public final class DynamicQueue extends DynamicCollection<Queue<?>> {
  /** Wraps the value. */
  public DynamicQueue(Queue<?> value) {
    super(value);
  }

  @Override
  @SuppressWarnings("JdkObsolete") // ArrayDeque refuses null, and has no equals.
  DynamicObject ofSameKind(List<@Nullable Object> elements) {
    return new DynamicQueue(new LinkedList<>(elements));
  }
}
