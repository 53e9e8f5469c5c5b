package marcel.lang.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import marcel.lang.DynamicObject;
import marcel.lang.methods.MapMethods;
import marcel.util.primitives.collections.lists.CharArrayList;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"JdkObsolete", "CollectionAddedToSelf", "ModifyingCollectionWithItself"})
final class ValueTextTest {
  private static final int[] PAIR = {1, 2};

  private static final class Plain extends ArrayList<Object> {
    Plain(Collection<?> elements) {
      super(elements);
    }
  }

  private static final class Named extends ArrayList<Object> {
    @Override
    public String toString() {
      return "named " + super.toString();
    }
  }

  private static List<Object> collectionsOf(Object element) {
    List<Object> list = List.of(element);
    return List.of(
        list,
        new ArrayList<>(list),
        new HashSet<>(list),
        new ArrayDeque<>(list),
        new Vector<>(list),
        new CopyOnWriteArrayList<>(list),
        new LinkedBlockingQueue<>(list),
        Collections.synchronizedList(list),
        Collections.unmodifiableCollection(list),
        new ConcurrentHashMap<>(Map.of("k", element)).values(),
        new Plain(list),
        DynamicObject.of(list));
  }

  private static List<Object> mapsOf(Object value) {
    Map<String, Object> map = Map.of("k", value);
    return List.of(
        map,
        new TreeMap<>(map),
        new Hashtable<>(map),
        new ConcurrentHashMap<>(map),
        Collections.unmodifiableMap(map),
        MapMethods.withDefault(map, key -> 0));
  }

  @Test
  void anArrayShowsItsElements() {
    Object[] all = {PAIR, PAIR, new char[] {'a'}, new float[] {0.1f}, new String[0], null};
    assertThat(ValueText.of(all)).isEqualTo("[[1, 2], [1, 2], [a], [0.1], [], null]");
  }

  @Test
  void soItDoesInEachCollectionMapAndEntryOfTheJdk() {
    assertThat(collectionsOf(PAIR)).map(ValueText::of).containsOnly("[[1, 2]]");
    assertThat(collectionsOf(new String[] {"a"})).map(ValueText::of).containsOnly("[[a]]");
    assertThat(mapsOf(PAIR)).map(ValueText::of).containsOnly("{k=[1, 2]}");
    assertThat(mapsOf(List.of(PAIR))).map(ValueText::of).containsOnly("{k=[[1, 2]]}");
    assertThat(ValueText.of(Map.of(PAIR, 1).entrySet())).isEqualTo("[[1, 2]=1]");
  }

  @Test
  void withoutAnArrayTheTextIsJavas() {
    for (Object element : List.of("a@b", ";@", "", 1.5, List.of(), Arrays.asList(null, 'c'))) {
      for (Object container : List.of(collectionsOf(element), mapsOf(element))) {
        assertThat(ValueText.of(container)).isEqualTo(container.toString());
      }
    }
    assertThat(ValueText.of(null)).isEqualTo("null");
  }

  @Test
  void aClassKeepsItsOwnText() {
    Named named = new Named();
    named.add(PAIR);
    assertThat(ValueText.of(named)).isEqualTo(named.toString());
    assertThat(ValueText.of(List.of(named, PAIR))).isEqualTo("[" + named + ", [1, 2]]");
    assertThat(ValueText.of(Collections.unmodifiableList(new CharArrayList("ab")))).isEqualTo("ab");
  }

  @Test
  void aListOfTheUsersIsReadOnce() {
    List<Integer> reads = new ArrayList<>();
    List<Integer> counting =
        new AbstractList<>() {
          @Override
          public Integer get(int index) {
            reads.add(index);
            return index;
          }

          @Override
          public int size() {
            return 2;
          }
        };
    assertThat(ValueText.of(counting)).isEqualTo("[0, 1]");
    assertThat(reads).containsExactly(0, 1);
  }

  @Test
  void whatContainsItselfEnds() {
    Object[] array = {null};
    array[0] = array;
    assertThat(ValueText.of(array)).isEqualTo("[[...]]");
    for (List<Object> list : List.of(new ArrayList<>(), new Vector<>(), new Plain(List.of()))) {
      list.add(list);
      list.add(new Object[] {list});
      assertThat(ValueText.of(list)).isEqualTo("[(this Collection), [[...]]]");
    }
    Map<String, Object> map = new HashMap<>();
    map.put("a", map);
    map.put("b", List.of(map));
    assertThat(ValueText.of(map)).isEqualTo("{a=(this Map), b=[{...}]}");
  }
}
