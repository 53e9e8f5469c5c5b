package marcel.lang.methods;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import marcel.lang.runtime.ValueText;
import org.jspecify.annotations.Nullable;

/**
 * The view that {@code withDefault} returns. It inherits those methods of {@link Map} that should
 * go through {@link #get}, and forwards the others so that they see stored entries alone.
 */
final class DefaultingMap<K extends @Nullable Object, V extends @Nullable Object>
    implements Map<K, V> {
  private final Map<K, V> stored;
  private final boolean insert;
  private final Function<? super K, ? extends V> defaultValue;

  DefaultingMap(Map<K, V> stored, boolean insert, Function<? super K, ? extends V> defaultValue) {
    this.stored = Objects.requireNonNull(stored, "map");
    this.insert = insert;
    this.defaultValue = Objects.requireNonNull(defaultValue, "defaultValue");
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Map.get takes any object, and Marcel erases K.
  public @Nullable V get(@Nullable Object key) {
    if (stored.containsKey(key)) {
      return stored.get(key);
    }
    K absent = (K) key;
    V value = defaultValue.apply(absent);
    if (!insert) {
      return value;
    }
    // On a concurrent map, threads that raced for the key all get the value that was stored.
    V winner = stored.putIfAbsent(absent, value);
    return winner != null ? winner : value;
  }

  @Override
  public int size() {
    return stored.size();
  }

  @Override
  public boolean isEmpty() {
    return stored.isEmpty();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return stored.containsKey(key);
  }

  @Override
  public boolean containsValue(@Nullable Object value) {
    return stored.containsValue(value);
  }

  @Override
  public @Nullable V put(K key, V value) {
    return stored.put(key, value);
  }

  @Override
  public @Nullable V putIfAbsent(K key, V value) {
    return stored.putIfAbsent(key, value);
  }

  @Override
  public void putAll(Map<? extends K, ? extends V> entries) {
    stored.putAll(entries);
  }

  @Override
  public @Nullable V remove(@Nullable Object key) {
    return stored.remove(key);
  }

  @Override
  public boolean remove(@Nullable Object key, @Nullable Object value) {
    return stored.remove(key, value);
  }

  @Override
  public @Nullable V replace(K key, V value) {
    return stored.replace(key, value);
  }

  @Override
  public boolean replace(K key, V oldValue, V newValue) {
    return stored.replace(key, oldValue, newValue);
  }

  @Override
  public @Nullable V computeIfPresent(
      K key, BiFunction<? super K, ? super V, ? extends @Nullable V> remapping) {
    return stored.computeIfPresent(key, remapping);
  }

  @Override
  public void clear() {
    stored.clear();
  }

  @Override
  public Set<K> keySet() {
    return stored.keySet();
  }

  @Override
  public Collection<V> values() {
    return stored.values();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return stored.entrySet();
  }

  // Most maps compare by calling the other's get, which on a view like this invents entries.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map<?, ?> map && entrySet().equals(map.entrySet());
  }

  @Override
  public int hashCode() {
    return stored.hashCode();
  }

  @Override
  public String toString() {
    return ValueText.of(stored);
  }
}
