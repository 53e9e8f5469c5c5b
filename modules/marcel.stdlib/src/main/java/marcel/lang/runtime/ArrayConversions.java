package marcel.lang.runtime;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import org.jspecify.annotations.Nullable;

/** Copies an array of any element type into a mutable collection of objects. */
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
}
