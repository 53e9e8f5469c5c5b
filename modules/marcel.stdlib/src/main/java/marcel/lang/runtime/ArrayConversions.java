package marcel.lang.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Copies arrays of any element type to mutable collections of objects, and back. */
@SuppressWarnings("NonApiType") // Generated code links against these exact result types.
public final class ArrayConversions {
  private ArrayConversions() {}

  /** Returns a new list of the array's elements, boxed. */
  public static ArrayList<@Nullable Object> toList(Object array) {
    if (array instanceof Object[] objects) {
      return new ArrayList<>(Arrays.asList(objects));
    }
    int length = Array.getLength(array);
    ArrayList<@Nullable Object> list = new ArrayList<>(length);
    for (int index = 0; index < length; index++) {
      list.add(Array.get(array, index));
    }
    return list;
  }

  /** Returns a new set of the array's elements, boxed. */
  public static HashSet<@Nullable Object> toSet(Object array) {
    return new HashSet<>(toList(array));
  }

  /**
   * Returns a new array of the elements of an array or {@link Iterable}, or null for null. A number
   * is widened to the component type, and never narrowed.
   *
   * @throws ClassCastException if the value is no such sequence, or an element does not fit
   * @throws NullPointerException if an element is null and the component type is primitive
   */
  public static @Nullable Object toArray(@Nullable Object sequence, Class<?> component) {
    if (sequence == null) {
      return null;
    }
    @Nullable Object[] elements = elementsOf(sequence);
    Object array = Array.newInstance(component, elements.length);
    Class<?> box = boxOf(component);
    for (int index = 0; index < elements.length; index++) {
      Object element = box.cast(Boxes.widened(elements[index], box));
      if (element == null && component.isPrimitive()) {
        throw new NullPointerException("An array of " + component + " cannot hold null");
      }
      Array.set(array, index, element);
    }
    return array;
  }

  private static @Nullable Object[] elementsOf(Object sequence) {
    if (sequence instanceof Object[] objects) {
      return objects;
    } else if (sequence instanceof Collection<?> collection) {
      return collection.toArray();
    } else if (sequence.getClass().isArray()) {
      return toList(sequence).toArray();
    }
    ArrayList<@Nullable Object> elements = new ArrayList<>();
    for (Object element : (Iterable<?>) sequence) {
      elements.add(element);
    }
    return elements.toArray();
  }

  private static Class<?> boxOf(Class<?> type) {
    // Reflection boxes the element that it reads.
    return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0).getClass() : type;
  }
}
