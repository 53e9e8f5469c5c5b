package marcel.csv;

import java.util.function.Consumer;
import marcel.lang.DynamicObject;

/** Takes a line. Marcel erases type arguments, so this is what makes {@code it} a dynobj. */
@FunctionalInterface
public interface LineConsumer extends Consumer<DynamicObject> {
  @Override
  void accept(DynamicObject line);
}
