package marcel.lang.runtime;

import java.lang.reflect.Array;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes apart a value whose static type is {@code Object}, for {@code def (a, b) = value}. */
public final class Elements {
  private Elements() {}

  /**
   * Returns an element of an array or a {@code List}, or the key or value of a {@code Map.Entry}.
   *
   * @throws IndexOutOfBoundsException if there are too few
   * @throws ClassCastException if the value is none of the three
   */
  public static @Nullable Object at(Object whole, int index) {
    if (whole instanceof List) {
      return ((List<?>) whole).get(index);
    }
    if (whole instanceof Map.Entry) {
      if (index > 1) {
        throw new IndexOutOfBoundsException("A map's entry has only a key and a value");
      }
      Map.Entry<?, ?> entry = (Map.Entry<?, ?>) whole;
      return index == 0 ? entry.getKey() : entry.getValue();
    }
    if (whole.getClass().isArray()) {
      return Array.get(whole, index);
    }
    throw new ClassCastException(
        whole.getClass().getName() + " is not an array, a List or a Map.Entry");
  }
}
