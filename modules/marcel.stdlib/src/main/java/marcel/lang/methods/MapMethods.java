package marcel.lang.methods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import marcel.lang.compile.ExtensionClass;
import marcel.lang.compile.KnownAs;
import marcel.lang.compile.UnknownNullness;
import org.jspecify.annotations.Nullable;

/** The extension methods of {@link Map}. New maps are mutable and keep insertion order. */
@ExtensionClass
public final class MapMethods {
  private MapMethods() {}

  /** {@code map[key]}: the value, or null. */
  @UnknownNullness
  public static <V extends @Nullable Object> @Nullable V getAt(
      Map<?, V> self, @Nullable Object key) {
    return self.get(key);
  }

  /** {@code map?[key]}: the value, or null. */
  @UnknownNullness
  public static <V extends @Nullable Object> @Nullable V getAtSafe(
      Map<?, V> self, @Nullable Object key) {
    return self.get(key);
  }

  /** {@code map[key] = value}: stores the value and returns the previous one, or null. */
  @UnknownNullness
  public static <K extends @Nullable Object, V extends @Nullable Object> @Nullable V putAt(
      Map<K, V> self, K key, V value) {
    return self.put(key, value);
  }

  /** {@code map?[key] = value}: the same as {@link #putAt}. */
  @UnknownNullness
  public static <K extends @Nullable Object, V extends @Nullable Object> @Nullable V putAtSafe(
      Map<K, V> self, K key, V value) {
    return self.put(key, value);
  }

  /** {@code map << other}: stores all the entries of the other map and returns the receiver. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> leftShift(
      Map<K, V> self, Map<? extends K, ? extends V> other) {
    self.putAll(other);
    return self;
  }

  /** {@code map + other}: a new map of the entries of both, in which the other's values win. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> plus(
      @KnownAs("Ljava/util/Map<+TK;+TV;>;") Map<K, V> self, Map<? extends K, ? extends V> other) {
    Map<K, V> result = new LinkedHashMap<>(self);
    result.putAll(other);
    return result;
  }

  /** {@code map - other}: a new map without the entries whose key and value the other has. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> minus(
      Map<K, V> self, Map<?, ?> other) {
    Map<K, V> result = new LinkedHashMap<>(self);
    // Asking the other map for our keys could throw on a null, or make it compute a default.
    for (Map.Entry<?, ?> entry : other.entrySet()) {
      result.remove(entry.getKey(), entry.getValue());
    }
    return result;
  }

  /** Returns a live view whose {@code get} computes, and does not store, an absent key's value. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> withDefault(
      Map<K, V> self, Function<? super K, ? extends V> defaultValue) {
    return withDefault(self, false, defaultValue);
  }

  /**
   * Returns a live view whose {@code get} computes an absent key's value, and stores it if {@code
   * insert} is true. {@code getOrDefault}, {@code merge}, {@code compute} and {@code
   * computeIfAbsent} go through {@code get}; all other methods see stored entries alone.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> withDefault(
      Map<K, V> self, boolean insert, Function<? super K, ? extends V> defaultValue) {
    return new DefaultingMap<>(self, insert, defaultValue);
  }

  /** Returns a live read-only view. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> asUnmodifiable(
      Map<K, V> self) {
    return Collections.unmodifiableMap(self);
  }

  /** Returns a read-only copy. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> toImmutable(
      Map<K, V> self) {
    return Collections.unmodifiableMap(new LinkedHashMap<>(self));
  }

  /** Calls the action with each key and its value. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void each(
      Map<K, V> self, BiConsumer<? super K, ? super V> action) {
    for (Map.Entry<K, V> entry : self.entrySet()) {
      action.accept(entry.getKey(), entry.getValue());
    }
  }

  /** Returns whether some entry matches, and stops at the first that does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> boolean any(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    for (Map.Entry<K, V> entry : self.entrySet()) {
      if (predicate.test(entry.getKey(), entry.getValue())) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether every entry matches, and stops at the first that does not. */
  public static <K extends @Nullable Object, V extends @Nullable Object> boolean all(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    for (Map.Entry<K, V> entry : self.entrySet()) {
      if (!predicate.test(entry.getKey(), entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether no entry matches, and stops at the first that does. */
  public static <K extends @Nullable Object, V extends @Nullable Object> boolean none(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    return !any(self, predicate);
  }

  /** Returns the number of entries that match. */
  public static <K extends @Nullable Object, V extends @Nullable Object> int count(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    int count = 0;
    for (Map.Entry<K, V> entry : self.entrySet()) {
      if (predicate.test(entry.getKey(), entry.getValue())) {
        count++;
      }
    }
    return count;
  }

  /** Returns a new list of the mapper's result for each entry. */
  public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
      List<R> map(Map<K, V> self, BiFunction<? super K, ? super V, ? extends R> mapper) {
    List<R> result = new ArrayList<>(self.size());
    for (Map.Entry<K, V> entry : self.entrySet()) {
      result.add(mapper.apply(entry.getKey(), entry.getValue()));
    }
    return result;
  }

  /** Returns a new map of the entries that match. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> findAll(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    Map<K, V> result = new LinkedHashMap<>();
    for (Map.Entry<K, V> entry : self.entrySet()) {
      if (predicate.test(entry.getKey(), entry.getValue())) {
        result.put(entry.getKey(), entry.getValue());
      }
    }
    return result;
  }

  /** The same as {@link #findAll}. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> filter(
      Map<K, V> self, BiPredicate<? super K, ? super V> predicate) {
    return findAll(self, predicate);
  }

  /** Returns a new map of the same keys, each with the mapper's result for its entry. */
  public static <K extends @Nullable Object, V extends @Nullable Object, R extends @Nullable Object>
      Map<K, R> mapValues(Map<K, V> self, BiFunction<? super K, ? super V, ? extends R> mapper) {
    Map<K, R> result = new LinkedHashMap<>();
    for (Map.Entry<K, V> entry : self.entrySet()) {
      result.put(entry.getKey(), mapper.apply(entry.getKey(), entry.getValue()));
    }
    return result;
  }
}
