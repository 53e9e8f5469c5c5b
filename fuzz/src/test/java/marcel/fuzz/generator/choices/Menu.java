package marcel.fuzz.generator.choices;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Weighted ways to write something. A way that does not apply gives null, and another is tried. */
public final class Menu<T> {
  private record Way<T>(int weight, Supplier<T> write) {}

  private final Choices choices;
  private final List<Way<T>> ways = new ArrayList<>();
  private int total;

  Menu(Choices choices) {
    this.choices = choices;
  }

  public Menu<T> or(int weight, Supplier<T> write) {
    ways.add(new Way<>(weight, write));
    total += weight;
    return this;
  }

  public Menu<T> or(int weight, boolean applies, Supplier<T> write) {
    return or(weight, () -> applies ? write.get() : null);
  }

  /** A way that the release refuses, or whose meaning has been corrected since. */
  public Menu<T> orSinceRelease(int weight, Supplier<T> write) {
    return choices.dialect() == Dialect.RELEASE ? this : or(weight, write);
  }

  public Menu<T> orSinceRelease(int weight, boolean applies, Supplier<T> write) {
    return orSinceRelease(weight, () -> applies ? write.get() : null);
  }

  /** What one of the ways wrote, or null if none applies. */
  public T choose() {
    while (total > 0) {
      int lot = choices.below(total);
      int index = 0;
      while (lot >= ways.get(index).weight()) {
        lot -= ways.get(index++).weight();
      }
      Way<T> way = ways.remove(index);
      total -= way.weight();
      T written = way.write().get();
      if (written != null) {
        return written;
      }
    }
    return null;
  }
}
