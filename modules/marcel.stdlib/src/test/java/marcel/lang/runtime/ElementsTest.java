package marcel.lang.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ElementsTest {
  @Test
  void takesListsArraysAndEntriesApart() {
    assertThat(Elements.at(List.of("a", "b"), 1)).isEqualTo("b");
    assertThat(Elements.at(new long[] {4, 5}, 0)).isEqualTo(4L);
    assertThat(Elements.at(Map.entry("k", "v"), 0)).isEqualTo("k");
    assertThat(Elements.at(Map.entry("k", "v"), 1)).isEqualTo("v");
  }

  @Test
  void refusesTooFewElements() {
    for (Object pair : List.of(List.of(1, 2), new int[2], Map.entry(1, 2))) {
      assertThatThrownBy(() -> Elements.at(pair, 2)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void namesWhatHasNoElements() {
    assertThatThrownBy(() -> Elements.at("ab", 0))
        .isInstanceOf(ClassCastException.class)
        .hasMessageContaining("java.lang.String");
  }
}
