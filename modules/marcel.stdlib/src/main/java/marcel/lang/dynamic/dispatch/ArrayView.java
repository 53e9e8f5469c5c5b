package marcel.lang.dynamic.dispatch;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.AbstractList;
import org.jspecify.annotations.Nullable;

/** An array of any element type, seen as a list of fixed size. */
public final class ArrayView extends AbstractList<@Nullable Object> implements Serializable {
  private static final long serialVersionUID = 1L;

  // The serial form, so neither its name nor its type may change.
  private final Object array;

  /** Creates a view that reads and writes the array. */
  public ArrayView(Object array) {
    this.array = array;
  }

  @Override
  public int size() {
    return Array.getLength(array);
  }

  @Override
  public @Nullable Object get(int index) {
    // Array.get's own exception has no message.
    if (index < 0 || index >= size()) {
      throw new ArrayIndexOutOfBoundsException(
          "Index " + index + " out of bounds for length " + size());
    }
    return Array.get(array, index);
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    Object old = get(index);
    Class<?> type = array.getClass().getComponentType();
    if (!Primitives.accepts(type, element)) {
      throw Conversions.mismatch(element, type.getTypeName());
    }
    Array.set(array, index, element);
    return old;
  }
}
