package marcel.lang.compile;

/**
 * Stands in a {@link KnownAs} for a key and a value in any of their forms: {@code [key, value]}, a
 * map's entry, or a sequence of two. No value is of this type.
 *
 * @param <K> the key
 * @param <V> the value
 */
public interface Pair<K, V> {}
