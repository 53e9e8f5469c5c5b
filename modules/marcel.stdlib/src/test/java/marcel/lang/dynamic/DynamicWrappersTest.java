package marcel.lang.dynamic;

import static marcel.lang.dynamic.Wrapping.dyn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import marcel.lang.DynamicObject;
import marcel.lang.IntRanges;
import marcel.lang.LongRanges;
import marcel.util.primitives.collections.lists.CharArrayList;
import marcel.util.primitives.collections.lists.DoubleArrayList;
import marcel.util.primitives.collections.lists.FloatArrayList;
import marcel.util.primitives.collections.lists.LongArrayList;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class DynamicWrappersTest {
  private static void assertMissing(String method, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            MissingMethodException.class, e -> assertThat(e.getMethodName()).isEqualTo(method));
  }

  private static List<Object> iterated(Object value) {
    List<Object> values = new ArrayList<>();
    dyn(value).forEach(element -> values.add(element == null ? null : element.getValue()));
    return values;
  }

  @Test
  void eachKindHasItsWrapper() {
    assertThat(
            Stream.of(
                    1,
                    "a",
                    List.of(),
                    new CharArrayList(),
                    Set.of(),
                    new ArrayDeque<>(),
                    new int[0],
                    Map.of(),
                    IntRanges.of(1, 2),
                    LongRanges.of(1, 2),
                    'c',
                    true)
                .map(value -> dyn(value).getClass().getSimpleName()))
        .containsExactly(
            "DynamicNumber",
            "DynamicCharSequence",
            "DynamicList",
            "DynamicList",
            "DynamicSet",
            "DynamicQueue",
            "DynamicArray",
            "DynamicMap",
            "DynamicIntRange",
            "DynamicLongRange",
            "DynamicChar",
            "DefaultDynamicObject");
    DynamicObject dynamic = dyn(1);
    assertThat((Object) dyn(dynamic)).isSameAs(dynamic);
    assertThat((Object) dyn(null)).isNull();
  }

  @Test
  void aWrapperTakesItsIdentityFromTheValue() {
    assertThat((Object) dyn("a"))
        .isEqualTo(dyn("a"))
        .isEqualTo("a")
        .isNotEqualTo(dyn("b"))
        .hasSameHashCodeAs("a")
        .hasToString("a");
    assertThat((Object) dyn(new Object[] {new int[] {1, 2}})).hasToString("[[1, 2]]");
    assertThat(Stream.of(0, "", false, Map.of(), new int[1]).map(value -> dyn(value).isTruthy()))
        .containsExactly(true, false, false, false, true);
  }

  @Test
  void arithmeticUsesTheWiderType() {
    assertThat(
            Stream.of(
                    dyn(9).plus(1),
                    dyn(9).minus(dyn(1L)),
                    dyn(9L).multiply(0.5f),
                    dyn(9f).div(2.0),
                    dyn(9).div(2),
                    dyn(-9).mod(4),
                    dyn((byte) 100).plus((short) 100),
                    dyn(Integer.MAX_VALUE).plus(1))
                .map(DynamicObject::getValue))
        .containsExactly(10, 8L, 4.5f, 4.5, 4, -1, 200, Integer.MIN_VALUE);
    assertThatThrownBy(() -> dyn(1).div(0)).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void otherNumbersAreNotTruncated() {
    assertThat(
            Stream.of(
                    new BigDecimal("1.5"),
                    BigInteger.TEN,
                    BigInteger.TEN.pow(20),
                    new AtomicLong(2))
                .map(number -> dyn(number).plus(1).getValue()))
        .containsExactly(2.5, 11L, 1e20, 3L);
  }

  @Test
  void whatAValueDoesNotSupportIsMissing() {
    assertMissing("getAt", () -> dyn(1).getAt(0));
    assertMissing("getAtSafe", () -> dyn(Set.of(1)).getAtSafe(0));
    assertMissing("putAt", () -> dyn("a").putAt(0, 'b'));
    assertMissing("plus", () -> dyn(1).plus("a"));
    assertMissing("plus", () -> dyn(new int[0]).plus(List.of()));
    assertMissing("plus", () -> dyn(List.of()).plus(1));
    assertMissing("plus", () -> dyn(Map.of()).plus(null));
    assertMissing("minus", () -> dyn("a").minus("a"));
    assertMissing("multiply", () -> dyn("a").multiply(2));
    assertMissing("leftShift", () -> dyn(new int[0]).leftShift(1));
    assertMissing("rightShift", () -> dyn(1).rightShift(1));
    assertMissing("getAt", () -> dyn(List.of(1)).getAt("0"));
    assertMissing("iterator", () -> dyn(1).iterator());
  }

  @Test
  void errorsNameTheTypeAndTheMember() {
    assertThatThrownBy(() -> dyn("a").getProperty("colour"))
        .isInstanceOfSatisfying(
            MissingPropertyException.class,
            e ->
                assertThat(List.of(e.getType(), e.getPropertyName()))
                    .isEqualTo(List.of(String.class, "colour")));
    assertThatThrownBy(() -> dyn(1).invokeMethod("go", Map.of("to", 'x'), dyn("a"), null))
        .hasMessage(
            "java.lang.Integer has no method 'go' that takes (java.lang.String, null, to: java.lang.Character)")
        .isInstanceOfSatisfying(
            MissingMethodException.class, e -> assertThat(e.getType()).isEqualTo(Integer.class));
  }

  @Test
  void indexing() {
    for (Object value :
        List.of("ab", List.of('a', 'b'), new char[] {'a', 'b'}, new Character[] {'a', 'b'})) {
      DynamicObject dynamic = dyn(value);
      assertThat(
              Stream.of(dynamic.getAt(1), dynamic.getAt(dyn(1L)), dynamic.getAtSafe((byte) 1))
                  .map(DynamicObject::getValue))
          .containsOnly('b');
      for (Object outside : List.of(-1, 2, 1L << 32)) {
        assertThat((Object) dynamic.getAtSafe(outside)).isNull();
        assertThatThrownBy(() -> dynamic.getAt(outside))
            .isInstanceOf(IndexOutOfBoundsException.class);
      }
    }
  }

  @Test
  @SuppressWarnings("UnnecessaryStringBuilder") // A value that is no String is the point.
  void textJoinsText() {
    assertThat(dyn(new StringBuilder("a")).plus(dyn("b")).plus('c').getValue()).isEqualTo("abc");
  }

  @Test
  void writesReachTheSharedValueUnwrapped() {
    List<Object> list = new ArrayList<>(List.of("a"));
    Object[] array = {"a"};
    assertThat(dyn(list).putAt(0, dyn("b")).getValue()).isEqualTo("a");
    assertThat(dyn(list).leftShift(dyn(2)).getValue()).isEqualTo(true);
    assertThat(dyn(new HashSet<>(Set.of(1))).leftShift(1).getValue()).isEqualTo(false);
    assertThat(dyn(array).putAt(0, dyn(3)).getValue()).isEqualTo("a");
    assertThat(list).containsExactly("b", 2).doesNotHaveAnyElementsOfTypes(DynamicObject.class);
    assertThat(array[0]).isInstanceOf(Integer.class);
  }

  @Test
  void numbersWidenToPrimitiveElements() {
    for (Object value :
        List.of(new double[1], DoubleArrayList.of(0), FloatArrayList.of(0), LongArrayList.of(0))) {
      dyn(value).putAt(0, 7);
      assertThat(dyn(value).getAt(0).asInt()).isEqualTo(7);
      assertThatThrownBy(() -> dyn(value).putAt(0, "7")).isInstanceOf(ClassCastException.class);
    }
    assertThatThrownBy(() -> dyn(new int[1]).putAt(0, 1.5)).isInstanceOf(ClassCastException.class);
    assertThat(dyn(LongArrayList.of(1, 2)).minus(new int[] {1}).getValue()).isEqualTo(List.of(2L));
  }

  @Test
  void plusAndMinusGiveANewCollectionOfTheSameKind() {
    assertThat(dyn(List.of(1, 2, 1)).minus(new int[] {1}).plus(dyn(Set.of(3))).getValue())
        .isEqualTo(List.of(2, 3));
    assertThat(dyn(Set.of(1)).plus(IntRanges.of(1, 3)).minus(List.of(2)).getValue())
        .isEqualTo(Set.of(1, 3));
    assertThat((Object) dyn(new ArrayDeque<>(List.of(1))).plus(List.of(2)))
        .isInstanceOf(DynamicQueue.class)
        .hasToString("[1, 2]");
  }

  @Test
  void aPropertyOfASequenceIsCollected() {
    Object[] rows = {Map.of("at", "mill"), Map.of(), null};
    assertThat(dyn(rows).getProperty("at").getValue()).isEqualTo(Arrays.asList("mill", null, null));
    assertThat(dyn(Set.of(rows[0])).getProperty("at").getValue()).isEqualTo(List.of("mill"));
    assertThatThrownBy(() -> dyn(List.of(1)).getProperty("at"))
        .isInstanceOf(MissingPropertyException.class);
    assertThatThrownBy(() -> dyn(rows).setProperty("at", null))
        .isInstanceOf(MissingPropertyException.class);
  }

  @Test
  void aMapsKeysAreItsProperties() {
    Map<Object, Object> map = new LinkedHashMap<>();
    DynamicObject dynamic = dyn(map);
    dynamic.setProperty("z", dyn(1));
    dynamic.putAt(dyn(2), dyn("two"));
    dynamic.setProperty("none", null);
    assertThat(map).containsExactly(entry("z", 1), entry(2, "two"), entry("none", null));
    assertThat(map.get("z")).isInstanceOf(Integer.class);
    assertThat(
            Stream.of(dynamic.getProperty("z"), dynamic.getAt("z"), dynamic.getAtSafe(dyn("z")))
                .map(DynamicObject::getValue))
        .containsOnly(1);
    assertThat(Stream.of(dynamic.getProperty("absent"), dynamic.getAt(0))).containsOnlyNulls();
    assertThat((Object) dynamic.plus(Map.of("z", 5))).hasToString("{z=5, 2=two, none=null}");
    assertThat(map).containsEntry("z", 1);
  }

  @Test
  void iteration() {
    assertThat(iterated("ab")).containsExactly('a', 'b');
    assertThat(iterated(Arrays.asList(1, null))).containsExactly(1, null);
    assertThat(iterated(Set.of(1))).containsExactly(1);
    assertThat(iterated(new long[] {1, 2})).containsExactly(1L, 2L);
    assertThat(iterated(IntRanges.of(2, 1))).containsExactly(2, 1);
    assertThat(iterated(LongRanges.of(1, 2))).containsExactly(1L, 2L);
    assertThat(iterated(Map.of("a", 1))).containsExactly(Map.entry("a", 1));
    assertThat(iterated(Map.of("a", 1).values())).containsExactly(1);
  }

  @Test
  void sizes() {
    assertThat(
            Stream.of(
                    List.of(1, 2),
                    Set.of(1, 2),
                    new byte[2],
                    Map.of(1, 1, 2, 2),
                    IntRanges.of(1, 2),
                    LongRanges.of(1, 2),
                    "ab")
                .map(value -> dyn(value).size()))
        .containsOnly(2);
    assertThat(dyn(42).size()).isEqualTo(1);
  }

  @Test
  void findAndMapGoOverElements() {
    for (Object value : List.of(List.of(1, 2, 3), new int[] {1, 2, 3}, IntRanges.of(1, 3))) {
      assertThat(dyn(value).find(it -> dyn(it.asInt() > 1)).getValue()).isEqualTo(2);
      assertThat((Object) dyn(value).find(it -> dyn(""))).isNull();
      assertThat(dyn(value).findAll(it -> it.asInt() == 2 ? null : it).getValue())
          .isEqualTo(List.of(1, 3));
      assertThat(dyn(value).map(it -> it.multiply(2)).asCollection())
          .containsExactly(2, 4, 6)
          .hasOnlyElementsOfType(Integer.class);
    }
  }

  @Test
  void anyOtherValueIsASingleElement() {
    for (Object value : List.of(5, "text", Map.of(1, 2, 3, 4))) {
      assertThat(dyn(value).find(it -> it).getValue()).isSameAs(value);
      assertThat(dyn(value).findAll(it -> it).getValue()).isEqualTo(List.of(value));
      assertThat(dyn(value).findAll(it -> null).getValue()).isEqualTo(List.of());
      assertThat(dyn(value).map(it -> it).getValue()).isSameAs(value);
    }
  }

  @Test
  void aProgramNeedsToImplementOnlyTheValue() {
    DynamicObject own = () -> List.of("a", "b");
    assertThat(own.isTruthy()).isTrue();
    assertThat(own.size()).isEqualTo(2);
    assertThat(own.invokeMethod("get", Map.of(), 1).getValue()).isEqualTo("b");
    assertThatThrownBy(() -> own.registerField("a", 1))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> own.registerMethod("a", () -> 1))
        .isInstanceOf(UnsupportedOperationException.class);

    DynamicObject empty = () -> null;
    assertThat(empty.isTruthy()).isFalse();
    assertMissing("plus", () -> empty.plus(1));
  }
}
