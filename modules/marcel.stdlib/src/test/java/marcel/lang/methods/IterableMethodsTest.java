package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class IterableMethodsTest {
  @Test
  void eachMethodWalksOnce() {
    for (String name :
        List.of(
            "size",
            "getSize",
            "toList",
            "toIntList",
            "sorted",
            "sortedDescending",
            "distinct",
            "min",
            "maxOrNull",
            "average",
            "join",
            "withIndex")) {
      assertThat(once().show(name)).isEqualTo(Receiver.OBJECT_LIST.of(5, 3, 4).show(name));
    }
    for (String name : List.of("map", "mapToInt", "sortedBy", "sortedByDescending", "minOrNull")) {
      Sequence.Body negated = lambda(it -> -it);
      assertThat(once().show(name, negated))
          .isEqualTo(Receiver.OBJECT_LIST.of(5, 3, 4).show(name, negated));
    }
    once().gives("[3, 4]", "takeLast", 2);
    once().gives("[5]", "dropLast", 2);
  }

  @Test
  void anEndlessOneIsReadOnlyAsFarAsNeeded() {
    Iterable<Integer> naturals = () -> Stream.iterate(1, it -> it + 1).iterator();
    assertThat(ObjectIterableSelectionMethods.take(naturals, 2)).hasToString("[1, 2]");
    assertThat(ObjectIterableSearchMethods.contains(naturals, 7)).isTrue();
    assertThat(ObjectIterableSearchMethods.isEmpty(naturals)).isFalse();
    assertThat(ObjectIterableCollectionForms.stream(naturals).limit(2).toList())
        .hasToString("[1, 2]");
  }

  @SuppressWarnings("StreamToIterable") // A second walk must fail.
  private static Sequence once() {
    Iterable<Integer> elements = Stream.of(5, 3, 4)::iterator;
    return new Sequence(Receiver.OBJECT_ITERABLE, elements);
  }
}
