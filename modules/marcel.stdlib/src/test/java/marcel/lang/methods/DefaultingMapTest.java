package marcel.lang.methods;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

class DefaultingMapTest {
  private final Map<String, Integer> stored = new LinkedHashMap<>(Map.of("a", 7));
  private final Map<String, Integer> view = MapMethods.withDefault(stored, String::length);

  @Test
  void aDefaultIsNotStored() {
    assertThat(view.get("four")).isEqualTo(4);
    assertThat(view.get("a")).isEqualTo(7);
    assertThat(view.containsKey("four")).isFalse();
    assertThat(view.containsValue(4)).isFalse();
    assertThat(view).hasSize(1).hasToString("{a=7}").hasSameHashCodeAs(stored);
  }

  @Test
  void aStoredNullIsNotAbsent() {
    stored.put("none", null);
    assertThat(view.get("none")).isNull();
  }

  @Test
  void insertStoresTheDefaultOnce() {
    Map<String, List<Integer>> lists =
        MapMethods.withDefault(new ConcurrentHashMap<>(), true, key -> new ArrayList<>());
    lists.get("k").add(1);
    lists.get("k").add(2);
    assertThat(lists).hasToString("{k=[1, 2]}");
  }

  @Test
  void theLambdaMayReadTheView() {
    Map<Integer, Long> memo = new HashMap<>(Map.of(0, 0L, 1, 1L));
    List<Map<Integer, Long>> self = new ArrayList<>();
    self.add(
        MapMethods.withDefault(memo, true, n -> self.get(0).get(n - 1) + self.get(0).get(n - 2)));
    assertThat(self.get(0).get(80)).isEqualTo(23_416_728_348_467_685L);
  }

  @Test
  void someMethodsGoThroughGet() {
    assertThat(view.getOrDefault("four", 0)).isEqualTo(4);
    assertThat(view.computeIfAbsent("four", key -> 0)).isEqualTo(4);
    assertThat(view.merge("xy", 10, Integer::sum)).isEqualTo(12);
    assertThat(view.compute("xyz", (key, value) -> value + 1)).isEqualTo(4);
    assertThat(stored).hasToString("{a=7, xy=12, xyz=4}");
  }

  @Test
  void theOthersSeeStoredEntriesAlone() {
    assertThat(view.replace("b", 5)).isNull();
    assertThat(view.replace("b", 1, 5)).isFalse();
    assertThat(view.remove("b", 1)).isFalse();
    assertThat(view.computeIfPresent("b", (key, value) -> 5)).isNull();
    assertThat(view.putIfAbsent("b", 6)).isNull();
    assertThat(stored).hasToString("{a=7, b=6}");
  }

  @Test
  void writesReachTheStoredMap() {
    view.put("b", 1);
    view.putAll(Map.of("c", 2));
    view.keySet().remove("a");
    view.values().remove(1);
    assertThat(stored).hasToString("{c=2}");
    view.clear();
    assertThat(stored).isEmpty();
  }

  @Test
  void equalityInventsNoEntries() {
    Map<String, Integer> other =
        MapMethods.withDefault(new HashMap<>(Map.of("b", 7)), true, key -> 7);
    assertThat(view.equals(other)).isFalse();
    assertThat(other).hasSize(1);
    assertThat(view.equals(Map.of("a", 7))).isTrue();
  }
}
