package marcel.lang.runtime;

import java.io.Serializable;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The results of one {@code @cached} function. No lock is held while a result is computed, so the
 * function may recurse.
 */
public final class ResultCache implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Stands for a null key or result, which a concurrent map refuses. */
  private static final Object NULL = new Object();

  private final transient Map<Object, Object> entries;

  private ResultCache(boolean threadSafe) {
    entries = threadSafe ? new ConcurrentHashMap<>() : new HashMap<>();
  }

  /**
   * {@return {@code existing}, or an empty cache if that is null}
   *
   * @param existing the cache so far
   * @param threadSafe whether threads will share a new cache
   */
  public static ResultCache of(@Nullable ResultCache existing, boolean threadSafe) {
    return existing != null ? existing : new ResultCache(threadSafe);
  }

  /**
   * {@return one key for the elements of an array of any type}
   *
   * @param array the variadic arguments
   */
  public static @Nullable Object key(@Nullable Object array) {
    if (array == null) {
      return null;
    }
    Object[] copy = new Object[Array.getLength(array)];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = Array.get(array, i);
    }
    return Arrays.asList(copy);
  }

  /**
   * {@return the entry for a key, or null if there is none}
   *
   * @param key the arguments
   */
  public @Nullable Object find(@Nullable Object key) {
    return entries.get(masked(key));
  }

  /**
   * {@return the key's entry, after storing a result unless it has one by now}
   *
   * @param key the arguments
   * @param result what the function gave
   */
  public Object store(@Nullable Object key, @Nullable Object result) {
    Object earlier = entries.putIfAbsent(masked(key), masked(result));
    return earlier != null ? earlier : masked(result);
  }

  /**
   * {@return the result that an entry holds}
   *
   * @param entry what {@link #find} or {@link #store} gave
   */
  @SuppressWarnings("ReferenceEquality") // The mask equals only itself.
  public static @Nullable Object result(Object entry) {
    return entry == NULL ? null : entry;
  }

  private static Object masked(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  /** {@return null: an object is serialised without its caches, and its copy starts new ones} */
  private @Nullable Object writeReplace() {
    return null;
  }
}
