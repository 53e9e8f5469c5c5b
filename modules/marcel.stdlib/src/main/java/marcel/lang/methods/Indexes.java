package marcel.lang.methods;

import marcel.lang.IntRange;
import marcel.lang.IntRanges;

/** The valid positions in a sequence of a given size. */
final class Indexes {
  private Indexes() {}

  static int first(int size) {
    if (size == 0) {
      throw NoElementErrors.noElements();
    }
    return 0;
  }

  static int last(int size) {
    return first(size) + size - 1;
  }

  /** The part of {@code indexes} that is in bounds, in the same direction. */
  static IntRange within(IntRange indexes, int size) {
    if (!indexes.intersects(IntRanges.ofToExclusive(0, size))) {
      return IntRanges.ofToExclusive(0, 0);
    }
    return IntRanges.of(clamp(indexes.getFrom(), size), clamp(indexes.getTo(), size));
  }

  private static int clamp(int index, int size) {
    return Math.min(Math.max(index, 0), size - 1);
  }

  /**
   * The next length for an array that is full. No JVM grants the last few that an int can count.
   */
  static int grown(int length) {
    return (int) Math.min(2L * length + 16, Integer.MAX_VALUE - 8);
  }

  /** The nearest to {@code count} of {@code 0..size}. */
  static int clamped(int count, int size) {
    return Math.min(Math.max(count, 0), size);
  }
}
