package marcel.lang.runtime;

import static marcel.lang.runtime.ArrayConversions.toArray;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ArrayConversionsTest {
  @Test
  void anArrayOrIterableIsCopiedToAnArrayOfTheComponent() {
    String[] names = {"a", null};
    assertThat((String[]) toArray(names, String.class)).isNotSameAs(names).containsExactly(names);
    assertThat((String[]) toArray(new Object[] {"a"}, String.class)).containsExactly("a");
    assertThat((char[]) toArray(List.of('a'), char.class)).containsExactly('a');
    assertThat((boolean[]) toArray(List.of(true), boolean.class)).containsExactly(true);
    assertThat((Path[]) toArray(Path.of("a", "b"), Path.class)).hasSize(2);
    assertThat(toArray(null, int.class)).isNull();
  }

  @Test
  void numbersAreWidened() {
    assertThat((long[]) toArray(List.of(1, 2L), long.class)).containsExactly(1, 2);
    assertThat((Double[]) toArray(new int[] {1}, Double.class)).containsExactly(1.0);
    assertThat((Number[]) toArray(new int[] {1}, Number.class)).containsExactly(1);
  }

  @Test
  void nothingElseIsConverted() {
    for (Object bad : List.of(List.of(1L), new char[] {'a'}, List.of("1"), "1", 1)) {
      assertThatThrownBy(() -> toArray(bad, int.class)).isInstanceOf(ClassCastException.class);
      assertThatThrownBy(() -> toArray(bad, Integer.class)).isInstanceOf(ClassCastException.class);
    }
    assertThatThrownBy(() -> toArray(Arrays.asList(1, null), int.class))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("An array of int cannot hold null");
  }
}
