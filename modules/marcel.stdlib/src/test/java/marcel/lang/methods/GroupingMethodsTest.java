package marcel.lang.methods;

import static marcel.lang.methods.Sequence.lambda;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

final class GroupingMethodsTest {
  private static final Sequence.Body PARITY = lambda(it -> it % 2 == 0 ? "even" : null);

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void keysKeepTheirOrderOfAppearance(Receiver receiver) {
    Sequence sequence = receiver.of(4, 5, 6);
    assertThat(sequence.show("groupBy", PARITY)).isEqualTo("{even=[4, 6], null=[5]}");
    assertThat(sequence.show("countBy", PARITY)).isEqualTo("{even=2, null=1}");
    assertThat(sequence.show("associateBy", PARITY)).isEqualTo("{even=6, null=5}");
    assertThat(sequence.show("partition", lambda(it -> it == 5))).isEqualTo("[[5], [4, 6]]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void groupsAreOfTheReceiversKind(Receiver receiver) {
    Sequence sequence = receiver.of(4, 5);
    List<Object> groups = new ArrayList<>(((Map<?, ?>) sequence.call("groupBy", PARITY)).values());
    groups.addAll((List<?>) sequence.call("partition", lambda(_ -> true)));
    groups.addAll((List<?>) sequence.call("collate", 1));
    assertThat(groups).hasSize(6).hasOnlyElementsOfType(receiver.listType);
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void collateCutsWindows(Receiver receiver) {
    Sequence sequence = receiver.of(1, 2, 3, 4, 5);
    assertThat(sequence.show("collate", 2)).isEqualTo("[[1, 2], [3, 4], [5]]");
    assertThat(sequence.show("collate", 2, false)).isEqualTo("[[1, 2], [3, 4]]");
    assertThat(sequence.show("collate", 4, 2)).isEqualTo("[[1, 2, 3, 4], [3, 4, 5], [5]]");
    assertThat(sequence.show("collate", 2, 3, false)).isEqualTo("[[1, 2], [4, 5]]");
  }

  @ParameterizedTest
  @MethodSource("marcel.lang.methods.Receiver#all")
  void collateAtItsLimits(Receiver receiver) {
    Sequence sequence = receiver.of(1, 2);
    assertThat(receiver.of().show("collate", 2, 0, false)).isEqualTo("[[]]");
    assertThat(sequence.show("collate", 0)).isEqualTo("[[1, 2]]");
    assertThat(sequence.show("collate", 3, false)).isEqualTo("[]");
    assertThat(sequence.show("collate", Integer.MAX_VALUE, 1)).isEqualTo("[[1, 2], [2]]");
    assertThat(sequence.show("collate", 1, Integer.MAX_VALUE)).isEqualTo("[[1]]");
    sequence.fails(IllegalArgumentException.class, "collate", 1, 0);
  }

  @Test
  void collateTakesAnIterableThatCanBeWalkedOnce() {
    Iterator<String> once = List.of("a", "b", "c").iterator();
    assertThat(ObjectIterableWindowMethods.<String>collate(() -> once, 2))
        .hasToString("[[a, b], [c]]");
  }
}
