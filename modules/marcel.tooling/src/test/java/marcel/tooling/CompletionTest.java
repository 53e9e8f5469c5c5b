package marcel.tooling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Source;
import marcel.lexer.Span;
import marcel.tooling.Proposal.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
  private static final String ACCOUNT =
      """
      class Account {
        static int opened
        private long secret
        String owner
        constructor(this.owner, int limit = 0)
        fun long getBalance() -> secret
        fun void pay(long cents, String note = "") {}
        static fun Account open() -> new Account("")
        static class Entry {}
      }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `int total = 1; tot‸`                                  | total     | totals
          `fun void f(int width) { ‸ }`                          | width     | String
          `if (true) { int inner = 1 }; int index = 2; in‸`      | index     | inner
          `cou‸; int counter = 1; int count = 2`                 | `-`       | counter
          `synchronized ('a') { int inner = 1; inn‸ }`           | inner     | `-`
          `int total = 1; new Thread() { fun f() { tot‸ } }`     | total     | `-`
          `int total = 1; new Thread() { int n = tot‸; fun f() {} }` | total | `-`
          `new Thread() { int count; fun f() { this.‸ } }`       | count     | binding
          `new Thread() { fun f() { interr‸ } }`                 | interrupt | `-`
          `new Thread() { fun f() { gre‸ } }`                    | greeting  | `-`
          `new Thread() { fun <Item> f() { Ite‸ } }`             | Item      | `-`
          `def o = new Object() { fun bump() {} }; o.‸`          | bump      | `-`
          `gre‸`                                                 | greeting  | println
          `greeting.‸`                                           | length    | valueOf
          `count = 1; fun void f() { cou‸ }`                     | count     | `-`
          `'a'.trim().toUp‸`                                     | toUpperCase | toLowerCase
          `String s = 'a'; s?.‸`                                 | blank     | hash
          `'a'.toI‸`                                             | toInt     | `-`
          `int[] a = [1]; a.‸`                                   | length    | `-`
          `list<int> a = [1]; a.su‸`                             | sum       | `-`
          `int n = 1; n.‸`                                       | longValue | parseInt
          `enum E { A(1); int size; constructor(this.size) }; E.A.si‸` | size | `-`
          `enum E { A(‸); static final int MOST = 1; int size; constructor(this.size) }` | MOST | size
          `enum E { A; constructor(int size = 1) { ‸ } }`        | size      | $enum$name
          `@interface R { int times }; fun f(R r) -> r.ti‸`      | times     | `-`
          `@interface Retry {}; @Ret‸ class A {}`                | Retry     | `-`
          `Math.‸`                                               | PI        | toString
          `Map.En‸`                                              | Entry     | `-`
          `println(Math.max(1, 'a'.‸`                            | length    | abs
          `List l = []; l.forEach { String s -> s.‸`             | trim      | add
          `String s = 'a'; println("n: ${s.‸`                    | trim      | `-`
          `String s = 'a'; println("n: ${s.‸}")`                 | trim      | `-`
          `String name = 'a'; println("hello $na‸`               | name      | `-`
          `String s = 'a'; if (s.‸`                              | isEmpty   | `-`
          `String s = 'a'; for (char c in s.‸`                   | toCharArray | `-`
          `String s = 'a'; int n = 1 + s.‸`                      | length    | intValue
          `String s = 'a'; s.for‸`                               | formatted | for
          `ArrayL‸`                                              | ArrayList | `-`
          `IntRa‸`                                               | IntRange  | `-`
          `Object o = new Str‸`                                  | StringBuilder | StringLatin1
          `Collat‸`                                              | `-`       | Collator
          `LocalD‸`                                              | LocalDate | `-`
          `import java.text.*; Collat‸`                          | Collator  | `-`
          `import java.time.LocalDate as Day; Da‸`               | Day       | `-`
          `import ‸`                                             | java      | jdk
          `import java.ti‸`                                      | time      | `-`
          `import java.time.Dur‸`                                | Duration  | `-`
          `import static java.lang.Math.‸`                       | abs       | `-`
          `import static java.lang.Math.sqrt; s‸`                | sqrt      | sin
          `java.time.Duration.ofS‸`                              | ofSeconds | `-`
          `class A { ov‸ }`                                      | override  | `-`
          `whi‸`                                                 | while     | when
          `class A { fun void f() { prin‸ } }`                   | println   | `-`
          `class A extends ArrayList { fun void f() { super.‸ } }` | removeRange | f
          `class A { int size; int twice = si‸ }`                | size      | `-`
          `class A { int size; static fun void f() { s‸ } }`     | static    | size
          `extension class E for String { fun int words() -> 1 }; ''.wo‸` | words | `-`
          `extension class E for String { fun int words() -> len‸ }` | length | `-`
          `@data(comparable = true) class P { int x }; new P().comp‸` | compareTo | `-`
          `@laz‸`                                                | lazy      | `-`
          `fun f() -> new StringBuilder(); f().app‸`             | append    | `-`
          `List<String> xs = []; xs.map { it.‸ }` | trim | add
          `List<String> xs = []; xs.stream().filter { it.‸` | trim | add
          `List<String> xs = []; xs[0].‸` | trim | add
          `List xs = []; xs[0].‸` | hashCode | trim
          `for (def e in [a: 'b'].entrySet()) e.value.‸` | trim | getKey
          `Object o = 1; if (o instanceof String) o.‸` | trim | `-`
          `Object o = 1; if (o instanceof String) {}; o.‸` | hashCode | trim
          `fun f(Number n) { if (n instanceof Runnable) n.‸ }` | run | `-`
          `fun f(Number n) { if (n instanceof Runnable) n.‸ }` | intValue | `-`
          `class A { fun f() { if (this instanceof Runnable) ru‸ } }` | run | `-`
          `fun <T extends Number & Runnable> f(T t) { t.‸ }` | run | trim
          `fun <T extends Number & Runnable> f(T t) { t.‸ }` | intValue | trim
          `List<? extends Number> xs = []; xs[0].‸` | intValue | trim
          `List<String[]> xs = []; xs[0].‸` | length | trim
          `class A<Key> { fun f() { Ke‸ } }` | Key | `-`
          `class A<Key> { List<Ke‸> all }` | Key | `-`
          `class A<Key> { static fun f() { Ke‸ } }` | `-` | Key
          `class A<Key> {}; Ke‸` | `-` | Key
          `class A<Key> { fun f() -> new Ke‸ }` | `-` | Key
          `fun <Key> void f(Ke‸ k) {}` | Key | `-`
          `['a'].map(String::‸)` | trim | args
          `['a'].map(String::‸)` | valueOf | CASE_INSENSITIVE_ORDER
          `['a'].map(String::toI‸` | toInt | `-`
          `def make = StringBuilder::‸` | new | `-`
          `java.util.List::‸` | size | new
          `class Sale { String region }; [new Sale()].map(Sale::re‸)` | region | return
          `Supplier s = greeting::‸` | trim | new
          `Supplier s = greeting.trim()::‸` | length | valueOf
          `class A { fun go() {}; fun Runnable f() -> this::‸ }` | go | new
          `Object o = 1; o instanceof String text && te‸` | text | `-`
          `Object o = 1; if (o instanceof String text && text.‸` | trim | `-`
          `Object o = 1; println(o instanceof String text ? te‸ : 1)` | text | `-`
          `Object o = 1; println(o instanceof String text ? 1 : te‸)` | `-` | text
          `Object o = 1; if (o instanceof String text) {} else te‸` | `-` | text
          `fun f(Object o) { if (o !instanceof String text) return; te‸ }` | text | `-`
          `Object o = 1; switch (o) { String text if te‸ -> 1 }` | text | `-`
          `Object o = 1; switch (o) { String text -> text.‸ }` | trim | `-`
          `Object o = 1; switch (o) { String text -> 1; else -> te‸ }` | `-` | text
          `for (word in ['a']) word.‸` | trim | `-`
          `for ((key, value) in [a: 'b']) val‸` | value | `-`
          `int low = 1, high = lo‸` | low | `-`
          `rows: for (n in 1..2) { cells: while (true) { break ‸ } }` | rows | n
          `rows: for (n in 1..2) { cells: while (true) { continue c‸ } }` | cells | class
          `rows: for (n in 1..2) {}; while (true) break ‸` | `-` | rows
          `rows: for (n in 1..2) { [1].each { while (true) break ‸ } }` | `-` | rows
          `assert greeting.‸` | trim | `-`
          `assert (greeting + 1).‸` | trim | `-`
          `assert true : gre‸` | greeting | `-`
          `'a' in gre‸` | greeting | `-`
          `1 <=> greeting.‸` | length | `-`
          `Supplier<String> s = { 'a' }; s().‸` | trim | get
          `'''a'''.‸` | trimIndent | `-`
          `enum E { A(si‸); constructor(int size) }` | size: | `-`
          `@interface R { int times }; @R(‸) class A {}` | times = | hashCode =
          `@interface R { int times; int wait_ }; @R(times = 1, wa‸) class A {}` | wait_ = | `-`
          `@data(withC‸) class A {}` | withConstructor = | `-`
          `greeting.pad‸` | padLeft | `-`
          `new File('a').te‸` | text | `-`
          `Path.of('a').‸` | walk | sumBy
          `prin‸` | printf | `-`
          `BigDec‸` | BigDecimal | `-`
          `Comma‸` | Command | `-`
          `asse‸` | assert | `-`
          `seal‸` | sealed | `-`
          `class A { sync‸ }` | synchronized | `-`
          `class A { vol‸ }` | volatile | `-`
          """)
  void proposesWhatWouldCompile(String marked, String present, String absent) {
    List<String> texts = texts(marked);
    assertThat(texts).doesNotContain(absent);
    if (!present.equals("-")) {
      assertThat(texts).contains(present);
    }
  }

  @Test
  void aValueOffersPropertiesAndMethodsThatAreVisible() {
    assertThat(complete(ACCOUNT + "new Account('a').‸\nprintln(1)").proposals())
        .contains(
            new Proposal("owner", Kind.FIELD, "String"),
            new Proposal("balance", Kind.PROPERTY, "long"),
            new Proposal("pay", Kind.FUNCTION, "void pay(long cents, String note = …)"))
        .map(Proposal::text)
        .doesNotContain("secret", "opened", "open", "Entry");
  }

  @Test
  void aClassOffersItsStaticMembers() {
    assertThat(texts(ACCOUNT + "Account.‸")).containsExactlyInAnyOrder("opened", "open", "Entry");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `List<String> xs = []; xs.‸` | get | String get(int)
          `List<String> xs = []; xs.‸` | first | String
          `List<String> xs = []; xs.stream().‸` | map | <R> Stream<R> map(Function<? super String, ? extends R>)
          `List xs = []; xs.‸` | get | Object get(int)
          `class A<T> { List<T> all }; new A<Long>().‸` | all | List<Long>
          `class A<T> { fun <U extends T> U f(U u) -> u }; new A<Long>().‸` | f | <U extends Long> U f(U u)
          `class A<T> { T one; fun f() { on‸ } }` | one | T
          `class A extends ArrayList<Long> { fun f() { super.‸ } }` | get | Long get(int)
          `extension class E<T> for List<T> { fun <U> T f(U u) -> this[0] }; List<Long> xs = []; xs.‸` | f | <U> Long f(U u)
          `def pairs = [a: 1]; pai‸` | pairs | Map<String, Integer>
          `pairs = [a: 1]; pai‸` | pairs | Map<String, Integer>
          `Object value = 1; if (value instanceof String) { val‸ }` | value | String
          """)
  void aMemberIsShownWithTheReceiversArguments(String marked, String text, String detail) {
    assertThat(complete(marked).proposals())
        .filteredOn(proposal -> proposal.text().equals(text))
        .map(Proposal::detail)
        .contains(detail);
  }

  @Test
  void anArgumentMayBeNamedOnce() {
    assertThat(arguments(ACCOUNT + "Account.open().pay(‸")).containsExactly("cents:", "note:");
    assertThat(arguments(ACCOUNT + "Account.open().pay(max(1, 2), ‸)")).containsExactly("note:");
    assertThat(arguments(ACCOUNT + "Account.open().pay(note: 'a', ‸")).containsExactly("cents:");
    assertThat(arguments(ACCOUNT + "new Account('a', l‸")).containsExactly("limit:");
  }

  @Test
  void newMayNameWhatCanBeAssigned() {
    String type =
        "class Pot { int size; final int id = 1; int age; fun void setLid(bool on) {} }\n";
    assertThat(arguments(type + "new Pot(age: 1, ‸")).containsExactlyInAnyOrder("size:", "lid:");
    assertThat(arguments(type + "new Pot(age: [1, ‸")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "when {\n  s.‸\n  else -> 1\n}",
        "def x = true ? s.‸",
        "println(true ? s.‸)",
        "for (int i = 0; i < s.‸) {}",
        "def x = [for char c in s.‸]",
        "switch (s.‸)",
        "println(when char c in s.‸)",
        "Map m = [\n  a: s.‸\n  b: 2\n]"
      })
  void aDotCompletesInAConstructThatIsHalfTyped(String marked) {
    assertThat(texts("String s = ''\n" + marked + "\nprintln(s)")).contains("trim");
  }

  @Test
  void anUnfinishedLineInTheMiddleOfAFileCompletes() {
    assertThat(texts("fun void f(String s) {\n  println(s.‸ // why\n  int n = 1\n}\nf('a')"))
        .contains("trim");
  }

  @Test
  void theWholeWordIsReplaced() {
    assertThat(complete("'a'.le‸ngth()").replaced()).isEqualTo(new Span(4, 10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"// pri‸", "'pri‸'", "\"pri‸\"", "\"pri‸", "/* pri‸", "12‸", "oops.‸"})
  void proposesNothingWhereNoNameCanStand(String marked) {
    assertThat(texts(marked)).isEmpty();
  }

  @Test
  void everyUnfinishedPrefixOfAProgramHasAnAnswer() {
    String text = ACCOUNT + "[1, 2].each { int n -> println(\"${new Account('a').owner} $n\") }";
    for (int end = 0; end <= text.length(); end++) {
      Completion completion =
          Completion.at(Source.of("Buffer.mcl", text.substring(0, end)), end, Buffer.ANALYZER);
      assertThat(completion.replaced().end()).isEqualTo(end);
    }
  }

  private static List<String> arguments(String marked) {
    return complete(marked).proposals().stream()
        .filter(proposal -> proposal.kind() == Kind.ARGUMENT)
        .map(Proposal::text)
        .toList();
  }

  private static List<String> texts(String marked) {
    return complete(marked).proposals().stream().map(Proposal::text).toList();
  }

  private static Completion complete(String marked) {
    Buffer buffer = Buffer.of(marked);
    return Completion.at(buffer.source(), buffer.caret(), Buffer.ANALYZER);
  }
}
