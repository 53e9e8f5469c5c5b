package marcel.util.primitives.collections;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import marcel.util.primitives.collections.lists.IntArrayList;
import marcel.util.primitives.collections.sets.CharOpenHashSet;
import marcel.util.primitives.collections.sets.DoubleOpenHashSet;
import marcel.util.primitives.collections.sets.FloatOpenHashSet;
import marcel.util.primitives.collections.sets.IntOpenHashSet;
import marcel.util.primitives.collections.sets.IntSet;
import marcel.util.primitives.collections.sets.LongOpenHashSet;
import org.junit.jupiter.api.Test;

/** What the sets add to the {@code java.util} contract. */
final class PrimitiveSetTest {
  private final IntSet set = IntOpenHashSet.of(443, 22, 80, 22, 0);

  @Test
  void typedMethodsSayWhetherTheSetChanged() {
    assertThat(set.add(80)).isFalse();
    assertThat(set.remove(22)).isTrue();
    assertThat(set.remove(22)).isFalse();
    assertThat(set.addAll(IntArrayList.of(1, 2, 0))).isTrue();
    assertThat(set.removeAll(IntArrayList.of(5))).isFalse();
    assertThat(set.removeAll(IntArrayList.of(1))).isTrue();
    assertThat(set.retainAll(IntArrayList.of(0, 2, 443))).isTrue();
    assertThat(set.removeIf((int element) -> element == 2)).isTrue();
    assertThat(set.toIntArray()).containsExactlyInAnyOrder(0, 443);
  }

  @Test
  void printsInBracketsEvenWhenItHoldsCharacters() {
    assertThat(new CharOpenHashSet("aaa").toString()).isEqualTo("[a]");
  }

  @Test
  void aViewIsLiveAndACopyIsNot() {
    IntSet view = set.asUnmodifiable();
    IntSet copy = set.toImmutable();
    set.clear();
    assertThat(view.size()).isZero();
    assertThat(copy.size()).isEqualTo(4);
    assertThatThrownBy(() -> view.remove(1)).isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> copy.add(1)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void agreesWithHashSetThroughGrowthAndRemoval() {
    exercise(new IntOpenHashSet(0), value -> value);
    exercise(new LongOpenHashSet(0), value -> (long) value);
    exercise(new FloatOpenHashSet(0), value -> value / 2f);
    exercise(new DoubleOpenHashSet(0), value -> value / -2d);
    exercise(new CharOpenHashSet(0), value -> (char) value);
  }

  private static <E> void exercise(Set<E> actual, IntFunction<E> element) {
    Set<E> expected = new HashSet<>();
    Random random = new Random(1);
    for (int step = 1; step <= 5_000; step++) {
      E value = element.apply(random.nextInt(-100, 100));
      if (random.nextInt(3) > 0) {
        assertThat(actual.add(value)).isEqualTo(expected.add(value));
      } else {
        assertThat(actual.remove(value)).isEqualTo(expected.remove(value));
      }
      if (step % 100 == 0) {
        actual.removeIf(member -> random.nextBoolean() && expected.remove(member));
        assertThat(new HashSet<>(actual)).isEqualTo(expected);
      }
    }
  }
}
