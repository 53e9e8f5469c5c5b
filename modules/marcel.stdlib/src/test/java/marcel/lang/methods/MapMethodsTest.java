package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MapMethodsTest {
  private final Map<String, Integer> stock = new LinkedHashMap<>();

  @BeforeEach
  void fill() {
    stock.put("z", 1);
    stock.put("m", 2);
    stock.put("a", 3);
  }

  @Test
  void indexingGetsAndPuts() {
    assertThat(MapMethods.putAt(stock, "z", 9)).isEqualTo(1);
    assertThat(MapMethods.putAtSafe(stock, "new", 4)).isNull();
    assertThat(MapMethods.getAt(stock, "z")).isEqualTo(9);
    assertThat(MapMethods.getAtSafe(stock, "new")).isEqualTo(4);
    assertThat(MapMethods.getAt(stock, 0)).isNull();
  }

  @Test
  void leftShiftChangesAndReturnsTheReceiver() {
    assertThat(MapMethods.leftShift(stock, Map.of("m", 7))).isSameAs(stock).containsEntry("m", 7);
  }

  @Test
  void plusLetsTheOtherWin() {
    assertThat(MapMethods.plus(stock, new TreeMap<>(Map.of("b", 0, "z", 5))))
        .hasToString("{z=5, m=2, a=3, b=0}");
    assertThat(stock).hasToString("{z=1, m=2, a=3}");
  }

  @Test
  void minusNeedsKeyAndValue() {
    stock.put(null, null);
    assertThat(MapMethods.minus(stock, Map.of("z", 1, "m", 99)))
        .hasToString("{m=2, a=3, null=null}");
    assertThat(MapMethods.minus(stock, Collections.singletonMap(null, null))).hasSize(3);
    assertThat(stock).hasSize(4);
  }

  @Test
  void minusIgnoresTheOthersDefault() {
    Map<String, Integer> ones = MapMethods.withDefault(new HashMap<>(), true, key -> 1);
    assertThat(MapMethods.minus(stock, ones)).hasSize(3);
    assertThat(ones).isEmpty();
  }

  @Test
  void theViewIsLiveAndTheCopyIsNot() {
    Map<String, Integer> view = MapMethods.asUnmodifiable(stock);
    Map<String, Integer> copy = MapMethods.toImmutable(stock);
    stock.remove("m");
    assertThat(view).hasToString("{z=1, a=3}").isUnmodifiable();
    assertThat(copy).hasToString("{z=1, m=2, a=3}").isUnmodifiable();
  }

  @Test
  void questionsStopEarly() {
    List<String> asked = new ArrayList<>();
    assertThat(MapMethods.any(stock, (key, value) -> asked.add(key) && value == 2)).isTrue();
    assertThat(MapMethods.all(stock, (key, value) -> asked.add(key) && value == 2)).isFalse();
    assertThat(MapMethods.none(stock, (key, value) -> asked.add(key) && value == 1)).isFalse();
    assertThat(asked).containsExactly("z", "m", "z", "z");
  }

  @Test
  void questionsOnAnEmptyMap() {
    assertThat(MapMethods.any(Map.of(), (key, value) -> true)).isFalse();
    assertThat(MapMethods.all(Map.of(), (key, value) -> false)).isTrue();
    assertThat(MapMethods.none(Map.of(), (key, value) -> true)).isTrue();
  }

  @Test
  void traversalsKeepTheOrder() {
    List<String> visited = new ArrayList<>();
    MapMethods.each(stock, (key, value) -> visited.add(key + value));
    assertThat(visited).containsExactly("z1", "m2", "a3");
    assertThat(MapMethods.map(stock, (key, value) -> key + value)).isEqualTo(visited);
    assertThat(MapMethods.count(stock, (key, value) -> value != 2)).isEqualTo(2);
    assertThat(MapMethods.findAll(stock, (key, value) -> value != 2)).hasToString("{z=1, a=3}");
    assertThat(MapMethods.filter(stock, (key, value) -> value == 2)).hasToString("{m=2}");
    assertThat(MapMethods.mapValues(stock, (key, value) -> key.repeat(value)))
        .hasToString("{z=z, m=mm, a=aaa}");
  }
}
