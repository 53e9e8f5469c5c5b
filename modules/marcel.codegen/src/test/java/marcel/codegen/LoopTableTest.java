package marcel.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import marcel.lang.LongRanges;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds each method that becomes a loop to what the library's own method does. */
class LoopTableTest {
  /** In these, {@code #} gives a number for the lambda's arguments, and has effects. */
  private static final List<String> OF_ALL =
      List.of(
          "each { # }",
          "any { # == 1 }",
          "all { # != 1 }",
          "none { # == 2 }",
          "count { # > 0 }",
          "sum { # }",
          "sum { # / 2d }");

  private static final List<String> OF_SEQUENCES =
      List.of(
          "eachWithIndex { it, i -> f.applyAsInt(\"$it $i\") }",
          "mapWithIndex { it, i -> # + i }",
          "map { # }",
          "map { # * 1f }.sum()",
          "mapNotNull { # == 1 ? null : it }",
          "mapNotNull { # == 1 ? null : it }.size()",
          "flatMap { # == 1 ? [it, it] : it }",
          "mapToInt { # }",
          "mapToLong { # }.sum()",
          "mapToFloat { # }",
          "mapToDouble { # }",
          "mapToChar { (# + 65) as char }",
          "find { # == 1 }",
          "findLast { # > 0 }",
          "sumBy { # }",
          "sumByLong { # }",
          "sumByDouble { # }",
          "sum { (# == 2 ? null : 1L) as Long }",
          "fold(\"\") { text, it -> text + # }",
          "reduce(\"\") { text, it -> text + # }",
          "minOrNull { # == 2 ? null : 1 }",
          "maxOrNull { # }",
          "countBy { # }",
          "associateBy { # }",
          "associate { [#, it] }",
          "associate { [0, 1, 2].take(2 + # % 2) }",
          "joinToString { # == 1 ? [1, 2] as int[] : it }",
          "joinToString(\"-\") { # }",
          "joinToString(new StringBuilder()) { # == 1 ? null : it }");

  /** These stay calls where the walk boxes. */
  private static final List<String> GIVING_AN_ELEMENT =
      List.of("reduce { other, it -> # == 1 ? other : it }", "min { # }", "max { # }");

  /** Only what has positions has this. */
  private static final String INDEX_OF = "indexOf { # == 2 }";

  /** On text these give text, and stay calls. */
  private static final List<String> OF_ALL_BUT_TEXT =
      List.of(
          "filter { # > 0 }",
          "findAll { # == 1 }.size()",
          "takeWhile { # != 2 }",
          "dropWhile { # != 2 }",
          "unique { # }",
          "unique { # == 1 ? null : it }.size()",
          "partition { # == 1 }",
          "sortedBy { # }",
          "sortedBy { # == 2 ? null : 1 }",
          "sortedByDescending { # }",
          "groupBy { # }");

  private static final List<String> OF_MAPS =
      List.of("filter { # > 0 }", "findAll { # == 1 }", "mapKeys { # }", "mapValues { # }");

  private final List<Object> log = new ArrayList<>();

  @Test
  void onLists() {
    holdSequences(
        "List<Object>",
        List.of(INDEX_OF),
        ArrayList::new,
        () -> new ArrayList<>(Arrays.asList("a", null, 3, "a", 5L)),
        () ->
            new AbstractList<String>() {
              @Override
              public String get(int index) {
                log.add("get");
                return "e" + index;
              }

              @Override
              public int size() {
                log.add("size");
                return 4;
              }
            });
  }

  @Test
  void onIterablesThatAllowOneWalk() {
    holdSequences(
        "Iterable<Object>",
        List::of,
        () -> {
          Iterator<String> once = List.of("a", "b", "c", "d").iterator();
          return (Iterable<String>) () -> logged(once);
        });
  }

  private Iterator<String> logged(Iterator<String> elements) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        log.add("hasNext");
        return elements.hasNext();
      }

      @Override
      public String next() {
        log.add("next");
        return elements.next();
      }
    };
  }

  @Test
  void onPrimitiveLists() {
    holdSequences(
        "List<int>",
        List.of(
            INDEX_OF,
            "unique { # }.sum()",
            "filter { # > 0 }.sum()",
            "fold(7) { sum, it -> sum + # }"),
        IntArrayList::new,
        () -> IntArrayList.wrap(IntStream.range(-3, 37).toArray()));
    holdSequences("List<char>", CharArrayList::new, () -> new CharArrayList("hello"));
  }

  @Test
  void onArrays() {
    holdSequences(
        "String[]",
        List.of(INDEX_OF, "forEach { # }"),
        () -> new String[0],
        () -> new String[] {"a", null, "c", "d"});
    holdSequences(
        "double[]", () -> new double[0], () -> new double[] {0.1, Double.NaN, -0.0, 1e300});
  }

  @Test
  void onArraysWhoseElementsAreBoxed() {
    List<String> calls =
        join(OF_ALL, OF_SEQUENCES, OF_ALL_BUT_TEXT, List.of(INDEX_OF, "forEach { # }"));
    hold("bool[]", calls, () -> new boolean[0], () -> new boolean[] {true, false, false, true});
    hold("byte[]", calls, () -> new byte[] {-128, 0, 7, 127});
    hold("short[]", calls, () -> new short[] {-300, 0, 7, 300});
  }

  @Test
  void onRanges() {
    holdSequences(
        "LongRange",
        () -> LongRanges.ofToExclusive(1, 1),
        () -> LongRanges.of(2, -2),
        () -> LongRanges.of(Long.MAX_VALUE - 3, Long.MAX_VALUE));
  }

  @Test
  void onStrings() {
    hold(
        "String",
        join(OF_ALL, OF_SEQUENCES, GIVING_AN_ELEMENT, List.of(INDEX_OF)),
        () -> "",
        () -> "hello");
  }

  @Test
  void onMaps() {
    List<String> calls = new ArrayList<>(List.of("forEach { # }"));
    for (String call : join(OF_ALL, OF_MAPS)) {
      calls.add(call);
      calls.add(call.replace("{", "{ key, value ->").replace("#", "f.applyAsInt(key + value)"));
    }
    calls.add("map { key, value -> f.applyAsInt(key + value) }");
    hold(
        "Map<String, Integer>",
        calls,
        LinkedHashMap::new,
        () -> new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3, "d", 4)));
  }

  private void holdSequences(String type, Supplier<?>... inputs) {
    holdSequences(type, List.of(), inputs);
  }

  private void holdSequences(String type, List<String> more, Supplier<?>... inputs) {
    hold(type, join(OF_ALL, OF_SEQUENCES, GIVING_AN_ELEMENT, OF_ALL_BUT_TEXT, more), inputs);
  }

  @SafeVarargs
  private static List<String> join(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> list : lists) {
      all.addAll(list);
    }
    return all;
  }

  private void hold(String type, List<String> calls, Supplier<?>... inputs) {
    List<String> functions = new ArrayList<>();
    for (String call : calls) {
      // The lambda gets a line of its own, so that a trace tells it from the call.
      String code =
          "xs." + call.replace("#", "f.applyAsInt(it)").replaceFirst("\\{(.*->)?", "$0\n");
      String body = call.matches("(each|forEach).*") ? code + "\nreturn null" : "return " + code;
      functions.add("(%s xs, ToIntFunction<Object> f) {\n%s\n}".formatted(type, body));
    }
    BothWays compiled = new BothWays(functions, "");
    assertThat(compiled.loops().names()).containsExactly("A");
    assertThat(compiled.library().names()).hasSize(1 + calls.size());
    for (int function = 0; function < calls.size(); function++) {
      compiled.assertSame(function, (_, outcome) -> run(outcome, null, Upset.NONE));
      for (Supplier<?> input : inputs) {
        for (Upset upset : Upset.values()) {
          compiled.assertSame(function, (_, outcome) -> run(outcome, input.get(), upset));
        }
      }
    }
  }

  /** {@return the outcome, after all that the lambda and the receiver were asked} */
  private List<Object> run(
      Function<Object[], String> outcome, @Nullable Object receiver, Upset upset) {
    log.clear();
    int[] calls = {0};
    ToIntFunction<Object> lambda =
        argument -> {
          log.add(String.valueOf(argument));
          if (++calls[0] == 2) {
            upset.strike(receiver);
          }
          return (calls[0] - 1) % 3;
        };
    log.add(outcome.apply(new Object[] {receiver, lambda}));
    return List.copyOf(log);
  }

  /** What the lambda does when it is called for the second time. */
  private enum Upset {
    NONE,
    THROW,
    REMOVE,
    REPLACE;

    void strike(@Nullable Object receiver) {
      if (this == THROW) {
        throw new IllegalStateException("second");
      }
      switch (receiver) {
        case List<?> list when this == REMOVE -> list.remove(0);
        case List<?> list when this == REPLACE -> Collections.reverse(list);
        case Map<?, ?> map when this == REMOVE -> map.remove("b");
        case String[] array when this == REPLACE -> array[3] = "late";
        case byte[] array when this == REPLACE -> array[2] = 9;
        case null, default -> {}
      }
    }
  }
}
