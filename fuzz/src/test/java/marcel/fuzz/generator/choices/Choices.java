package marcel.fuzz.generator.choices;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The source of randomness. Each part of a program draws from numbers of its own, so that pruning
 * one part leaves the others as they were.
 */
public final class Choices {
  /** A part as it was generated; those from {@code end} on in the list lie outside it. */
  private record Visit(Recipe.Part part, int end) {}

  private final Recipe recipe;
  private final List<Visit> visits = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private long key;
  private int draws;
  private int children;
  private int depth;

  public Choices(Recipe recipe) {
    this.recipe = recipe;
    this.key = mix(recipe.seed(), 0);
  }

  /** Generates a part with {@code whole}, or with {@code least} if it was pruned. */
  public <T> T part(String kind, Supplier<T> whole, Supplier<T> least) {
    Recipe.Part slot = new Recipe.Part(mix(key, - ++children), kind, depth + 1);
    while (recipe.replaced().containsKey(slot.key())) {
      slot = recipe.replaced().get(slot.key());
    }
    long outerKey = key;
    int outerDraws = draws;
    int outerChildren = children;
    int outerDepth = depth;
    key = slot.key();
    draws = 0;
    children = 0;
    depth = slot.depth();
    int index = visits.size();
    visits.add(null);
    T result = recipe.pruned().contains(key) ? least.get() : whole.get();
    visits.set(index, new Visit(slot, visits.size()));
    key = outerKey;
    draws = outerDraws;
    children = outerChildren;
    depth = outerDepth;
    return result;
  }

  /** Generates as if further down, where parts are smaller. */
  public <T> T deeper(int levels, Supplier<T> generate) {
    depth += levels;
    T result = generate.get();
    depth -= levels;
    return result;
  }

  public List<Recipe> simpler() {
    List<Recipe> recipes = new ArrayList<>();
    for (int i = 0; i < visits.size(); i++) {
      Recipe.Part part = visits.get(i).part();
      if (!recipe.pruned().contains(part.key())) {
        recipes.add(recipe.without(part.key()));
        visits.subList(i + 1, visits.get(i).end()).stream()
            .map(Visit::part)
            .filter(inner -> inner.kind().equals(part.kind()))
            .filter(inner -> !recipe.pruned().contains(inner.key()))
            .limit(6)
            .forEach(inner -> recipes.add(recipe.replacing(part.key(), inner)));
      }
    }
    return recipes;
  }

  public Dialect dialect() {
    return recipe.dialect();
  }

  public int depth() {
    return depth;
  }

  public int below(int bound) {
    return (int) Long.remainderUnsigned(mix(key, ++draws), bound);
  }

  public int between(int least, int most) {
    return least + below(most - least + 1);
  }

  public boolean percent(int chance) {
    return below(100) < chance;
  }

  /** The chance of what the release lacks. In its dialect that is false, and draws no number. */
  public boolean sinceRelease(int chance) {
    return dialect() != Dialect.RELEASE && percent(chance);
  }

  @SafeVarargs
  public final <T> T of(T... options) {
    return options[below(options.length)];
  }

  public <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  /**
   * One of the candidates, or null if there are none. Each draws a lot by its name, so the winner
   * stays the same when shrinking takes the others away.
   */
  public <T> T among(Stream<T> candidates, Function<T, String> name) {
    long lot = mix(key, ++draws);
    return candidates
        .min(Comparator.comparingLong(candidate -> mix(lot, name.apply(candidate).hashCode())))
        .orElse(null);
  }

  /** A name that the program does not use yet. */
  public String name(String prefix) {
    int number = below(90) + 10;
    while (!names.add(prefix + number)) {
      number++;
    }
    return prefix + number;
  }

  public <T> Menu<T> menu() {
    return new Menu<>(this);
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long first, long second) {
    long bits = first * 0x9e3779b97f4a7c15L + second * 0xd1b54a32d192ed03L + 1;
    bits = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
