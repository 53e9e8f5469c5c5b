package marcel.lang.methods;

import static marcel.lang.methods.MapEntryMethods.all;
import static marcel.lang.methods.MapEntryMethods.any;
import static marcel.lang.methods.MapEntryMethods.count;
import static marcel.lang.methods.MapEntryMethods.each;
import static marcel.lang.methods.MapEntryMethods.filter;
import static marcel.lang.methods.MapEntryMethods.find;
import static marcel.lang.methods.MapEntryMethods.getOrPut;
import static marcel.lang.methods.MapEntryMethods.getSize;
import static marcel.lang.methods.MapEntryMethods.map;
import static marcel.lang.methods.MapEntryMethods.mapKeys;
import static marcel.lang.methods.MapEntryMethods.mapValues;
import static marcel.lang.methods.MapEntryMethods.max;
import static marcel.lang.methods.MapEntryMethods.min;
import static marcel.lang.methods.MapEntryMethods.none;
import static marcel.lang.methods.MapEntryMethods.sortedBy;
import static marcel.lang.methods.MapEntryMethods.sortedByDescending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;

final class MapEntryMethodsTest {
  private final Map<String, Integer> stock = new LinkedHashMap<>();

  MapEntryMethodsTest() {
    stock.put("pear", 4);
    stock.put("fig", 9);
    stock.put("plum", 4);
    stock.put("kiwi", 9);
  }

  @Test
  void findsTheFirstEntry() {
    assertThat(find(stock, (_, count) -> count > 4)).hasToString("fig=9");
    assertThat(find(stock, it -> it.getValue() > 9)).isNull();
    assertThat(min(stock, (_, count) -> count)).hasToString("pear=4");
    assertThat(max(stock, it -> it.getValue())).hasToString("fig=9");
    assertThatThrownBy(() -> min(Map.of(), it -> it)).isInstanceOf(NoSuchElementException.class);
  }

  @Test
  void aReturnedEntryIsACopy() {
    Map.Entry<String, Integer> least = min(stock, it -> it.getValue());
    stock.put("pear", 0);
    assertThat(least).hasToString("pear=4");
  }

  @Test
  void sortsStably() {
    assertThat(sortedBy(stock, (_, count) -> count)).hasToString("{pear=4, plum=4, fig=9, kiwi=9}");
    assertThat(sortedByDescending(stock, it -> it.getValue()))
        .hasToString("{fig=9, kiwi=9, pear=4, plum=4}");
  }

  @Test
  void theLastValueOfANewKeyWins() {
    assertThat(mapKeys(stock, (name, _) -> name.length())).hasToString("{4=9, 3=9}");
    assertThat(mapKeys(stock, _ -> null)).hasToString("{null=9}");
  }

  @Test
  void aLambdaMayTakeTheWholeEntry() {
    List<String> seen = new ArrayList<>();
    each(stock, it -> seen.add(it.getKey()));
    assertThat(seen).isEqualTo(map(stock, it -> it.getKey()));
    assertThat(any(stock, it -> it.getValue() == 4)).isTrue();
    assertThat(all(stock, it -> it.getValue() == 4)).isFalse();
    assertThat(none(stock, it -> it.getValue() == 4)).isFalse();
    assertThat(count(stock, it -> it.getValue() == 4)).isEqualTo(2);
    assertThat(filter(stock, it -> it.getValue() == 4)).hasToString("{pear=4, plum=4}");
    assertThat(mapValues(Map.of("a", 1), it -> it.getKey() + it.getValue())).hasToString("{a=a1}");
    assertThat(getSize(stock)).isEqualTo(4);
  }

  @Test
  void getOrPutComputesOnlyWhatIsAbsentOrNull() {
    stock.put("lime", null);
    assertThat(getOrPut(stock, "pear", () -> 0)).isEqualTo(4);
    assertThat(getOrPut(stock, "lime", () -> 1)).isEqualTo(1);
    assertThat(getOrPut(MapMethods.withDefault(stock, _ -> -1), "date", () -> 2)).isEqualTo(2);
    assertThat(stock).contains(entry("pear", 4), entry("lime", 1), entry("date", 2));
  }

  @Test
  void getOrPutLetsItsLambdaUseTheMap() {
    assertThat(fibonacci(new HashMap<>(), 80)).isEqualTo(23_416_728_348_467_685L);
    assertThat(fibonacci(new ConcurrentHashMap<>(), 80)).isEqualTo(23_416_728_348_467_685L);
  }

  @Test
  void inAConcurrentMapTheFirstValueStoredWins() {
    Map<String, Integer> shared = new ConcurrentHashMap<>();
    assertThat(getOrPut(shared, "a", () -> shared.merge("a", 1, Integer::sum) + 1)).isEqualTo(1);
    assertThat(shared).hasToString("{a=1}");
  }

  private static long fibonacci(Map<Integer, Long> known, int n) {
    return n < 2 ? n : getOrPut(known, n, () -> fibonacci(known, n - 1) + fibonacci(known, n - 2));
  }
}
