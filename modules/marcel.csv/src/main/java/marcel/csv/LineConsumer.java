package marcel.csv;

import java.util.function.Consumer;
import marcel.lang.DynamicObject;

/** Takes a line. This is what gives {@code it} the static type dynobj. */
@FunctionalInterface
public interface LineConsumer extends Consumer<DynamicObject> {
  @Override
  void accept(DynamicObject line);
}
