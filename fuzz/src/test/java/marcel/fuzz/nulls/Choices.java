package marcel.fuzz.nulls;

import java.util.List;
import java.util.SplittableRandom;

/** The random choices behind one program, and the mistakes that it may still make. */
final class Choices {
  private final SplittableRandom random;
  private int mistakesLeft;
  private int mistakes;
  private int names;

  Choices(long seed) {
    random = new SplittableRandom(seed);
    // Any other mistake would get the program refused, and so hide one that the checker misses.
    mistakesLeft = random.nextInt(10) < 1 ? 0 : 1;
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

  /** {@return whether to write something here that may be wrong} */
  boolean errs(int percent) {
    boolean errs = mistakesLeft > 0 && chance(percent);
    if (errs) {
      mistakesLeft--;
      mistakes++;
    }
    return errs;
  }

  boolean hasErred() {
    return mistakes > 0;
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
