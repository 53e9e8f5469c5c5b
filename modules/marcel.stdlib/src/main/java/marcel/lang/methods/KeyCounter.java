package marcel.lang.methods;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Counts keys in order of first appearance, with one look-up for each. It is its own merging
 * function, because the library holds no lambdas.
 */
final class KeyCounter implements BinaryOperator<Integer> {
  private final Map<@Nullable Object, Integer> counts = new LinkedHashMap<>();

  void count(@Nullable Object key) {
    counts.merge(key, 1, this);
  }

  Map<@Nullable Object, Integer> counts() {
    return counts;
  }

  @Override
  public Integer apply(Integer count, Integer more) {
    return count + more;
  }
}
