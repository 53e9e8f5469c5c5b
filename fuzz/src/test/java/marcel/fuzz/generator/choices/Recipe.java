package marcel.fuzz.generator.choices;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * All that determines a program: a seed, a dialect, and the parts that shrinking has pruned or
 * replaced by a part from within them. Every recipe gives a well-typed program.
 */
public record Recipe(long seed, Dialect dialect, Set<Long> pruned, Map<Long, Part> replaced) {
  /** A declaration, statement or expression, known by the key of its own random numbers. */
  public record Part(long key, String kind, int depth) {}

  public static Recipe of(long seed) {
    return of(seed, Dialect.CURRENT);
  }

  public static Recipe of(long seed, Dialect dialect) {
    return new Recipe(seed, dialect, Set.of(), Map.of());
  }

  Recipe without(long key) {
    Set<Long> more = new HashSet<>(pruned);
    more.add(key);
    return new Recipe(seed, dialect, more, replaced);
  }

  Recipe replacing(long key, Part inner) {
    Map<Long, Part> more = new HashMap<>(replaced);
    more.put(key, inner);
    return new Recipe(seed, dialect, pruned, more);
  }
}
