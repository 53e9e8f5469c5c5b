package marcel.fuzz.nulls;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices behind one program, and the mistake that it may make. */
final class Choices {
  private final SplittableRandom random;
  private final Mistake weakness;
  private boolean mayErr;
  private boolean hasErred;
  private int names;

  Choices(long seed) {
    random = new SplittableRandom(seed);
    // A second mistake would get the program refused, and so hide a first that the checker misses.
    mayErr = chance(90);
    weakness = chance(15) ? Mistake.NEAR_MISS : oneOf(Mistake.values());
  }

  boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T of(List<T> options) {
    return options.get(below(options.size()));
  }

  @SafeVarargs
  final <T> T oneOf(T... options) {
    return options[below(options.length)];
  }

  /** {@return the one kind of mistake that this program may make} */
  Mistake weakness() {
    return weakness;
  }

  /** {@return whether to make such a mistake here} */
  boolean errs(Mistake kind, int percent) {
    boolean errs = mayErr && kind == weakness && chance(percent);
    mayErr &= !errs;
    hasErred |= errs;
    return errs;
  }

  boolean hasErred() {
    return hasErred;
  }

  String name(String stem) {
    return stem + names++;
  }

  Type element() {
    Type type = new Type(chance(30) ? "String" : of(Type.CLASSES));
    return chance(60) ? type.nullable() : type;
  }

  Type type() {
    return chance(80) ? element() : new Type(of(Type.CONTAINERS).formatted(element()));
  }
}
