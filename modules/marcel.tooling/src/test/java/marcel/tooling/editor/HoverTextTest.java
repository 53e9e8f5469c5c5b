package marcel.tooling.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HoverTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          def ‸a = [for int n in 1..2 -> n] | List<int> a
          ‸a = 1 | Integer a
          fun f(int a = 1) -> 'x'; ‸f() | fun String f(int a = …)
          async fun int ‸f() -> 1 | async fun int f()
          extension class E for String { fun ‸f(int n) -> n } | fun int String.f(int n)
          class A { private static final int ‸n = 1 } | private static final int n
          class A { constructor(long n) }; new ‸A(1) | A(long n)
          class ‸A extends Thread implements Cloneable {} | class A extends Thread implements Cloneable
          enum E { ‸X } | E.X
          rows: while (true) break ‸rows | rows:
          ['a'].map(String::‸trim) | fun String trim()
          for (‸word in ['a']) {} | String word
          switch (1 as Object) { String text -> ‸text } | String text
          Supplier<String> make = { 'a' }; ‸make() | Supplier<String> make
          long n = 1; new Object() { fun f() -> ‸n } | long n
          new Object() { fun f() -> 'x'; fun g() -> ‸f() } | fun String f()
          def ‸r = new Runnable() { override fun run() {} } | Runnable r
          def ‸n = synchronized ('a') { 1L } | long n
          enum E { ‸X(1); constructor(int n) } | E.X
          enum E { X(1); ‸constructor(int n) } | private E(int n)
          enum E { X(‸n: 1); constructor(int n) } | int n
          sealed interface ‸S {}; class A implements S {} | sealed interface S
          class A { volatile int ‸n } | volatile int n
          @interface R { int n }; @R(‸n = 1) class A {} | fun int n()
          println(1 ‸* 2.0) | double
          def ‸m = [a: 1] | Map<String, Integer> m
          ‸m = [a: 1] | Map<String, Integer> m
          List<String> xs = []; xs.map { ‸it } | String it
          List xs = []; def ‸x = xs[0] | Object x
          fun ‸f(List<String> xs) -> xs.map { it.length() } | fun List<Integer> f(List<String> xs)
          fun <T extends Number & Runnable> T ‸f(T... all) -> all[0] | fun <T extends Number & Runnable> T f(T... all)
          async fun List<String> ‸f() -> [] | async fun List<String> f()
          extension class E<T> for List<T> { fun ‸f() -> this[1] } | fun <T> T List<T>.f()
          class ‸A<K, V extends K> extends ArrayList<V> implements Comparable<K> {} | class A<K, V extends K> extends ArrayList<V> implements Comparable<K>
          class A<T extends Number> { ‸T one } | <T extends Number>
          class A<T> { List<T> ‸all } | List<T> all
          fun f(List<String> xs) {}; f(‸xs: []) | List<String> xs
          def m = ‸[a: 1] | Map<String, Integer>
          """)
  void showsTheDeclaration(String marked, String code) {
    assertThat(at(marked).orElseThrow().code()).isEqualTo(code);
  }

  @Test
  void saysWhatMoreIsKnownAtThisUse() {
    assertThat(at("Object o = 1; if (o instanceof String) println(‸o)").orElseThrow())
        .extracting(HoverText::code, HoverText::notes)
        .containsExactly("Object o", "Known here as `String`.");
    assertThat(at("List<String> xs = []; println(xs.‸get(0))").orElseThrow())
        .extracting(HoverText::code, HoverText::notes)
        .containsExactly("fun E get(int)", "Known here as `String`.\n\nIn `java.util.List`.");
    assertThat(at("List<String> xs = []; println(‸xs)").orElseThrow().notes()).isEmpty();
    assertThat(at("Object o = 1; println(‸o = 'a')").orElseThrow().notes()).isEmpty();
  }

  @Test
  void showsTheCommentJustAbove() {
    String text =
        "// Apart.\n\n/** One.\n * Two. */\n// Three.\n@cached\nfun int f(int n) -> n\nf(1)";
    assertThat(at(text.replace("f(1)", "‸f(1)")).orElseThrow().notes())
        .isEqualTo("In `Untitled`.\n\nOne.\nTwo.\nThree.");
    assertThat(at(text.replace("-> n", "-> ‸n")).orElseThrow().notes()).isEmpty();
    assertThat(at("int a = 1 // Of a.\nint ‸b = 2").orElseThrow().notes()).isEmpty();
  }

  @Test
  void saysNothingOfCommentsOrUnknownNames() {
    assertThat(at("println(1 /* ‸ */ + 2)")).isEmpty();
    assertThat(at("‸nonsense")).isEmpty();
  }

  private static Optional<HoverText> at(String marked) {
    Desk desk = new Desk(marked);
    return HoverText.at(desk.checked, desk.caret);
  }
}
