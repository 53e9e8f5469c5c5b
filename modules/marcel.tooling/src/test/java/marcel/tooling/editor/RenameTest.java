package marcel.tooling.editor;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import marcel.lexer.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenameTest {
  @TempDir Path folder;

  /** Each {@code «old|new»} must change, and nothing else; the caret is tried in every one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int «a|n» = 1; println(\"$«a|n» ${«a|n» + 1} a\"); println([a: «a|n»]); fun int f(int a) -> a",
        "«total|sum» = 1; «total|sum» += 2; fun f() -> «total|sum».toString()",
        "fun f(int «a|n», int b = 0) -> «a|n»; f(b: 1, «a|n»: 2)",
        "fun «f|g»(int a) -> a; fun f(String s) -> s; «f|g»(1); f('x'); println «f|g»(2)",
        "def f = { int «a|n» -> «a|n» * 2 }; println([for int a in 1..3 -> a])",
        "interface I { fun int «f|g»() }; class A implements I { fun int «f|g»() -> 1 };"
            + " class B extends A { override fun int «f|g»() -> super.«f|g»() }; class C { fun f() {} }",
        "interface I { fun int «f|g»() }; class A { fun int «f|g»() -> 1 }; class B extends A implements I {}",
        "interface I { fun int «f|g»(Object o) }; class A implements I { fun int «f|g»(String s) -> 1 }",
        "class A { private int «x|y»; fun int «getX|getY»() -> «x|y»; fun void «setX|setY»(int v) { @«x|y» = v } };"
            + " A a = new A(«x|y»: 1); a.«x|y» += a.«getX|getY»(); a.«setX|setY»(a.«x|y»)",
        "class A { fun bool «isOn|isLit»() -> true }; println(new A().«on|lit»)",
        "extension class E for String { fun int «getWide|getBig»() -> 1 }; println('a'.«wide|big»)",
        "class A { int «x|y»; constructor(this.«x|y») { println(«x|y») } };"
            + " class B extends A { constructor(): super(«x|y»: 1) }; println(new A(«x|y»: 2).«x|y»)",
        "@data(withConstructor = true) class A { int «x|y» }; println(new A(«x|y»: 2).«x|y»)",
        "class A { @lazy String «x|y» = 'a' }; A a = new A(); println(a.«x|y» + a.«getX|getY»())",
        "class A { @delegate StringBuilder «x|y»; fun f() -> length() + «x|y».length() }",
        "@cached fun int «f|g»(int n) -> n < 2 ? n : «f|g»(n - 1)",
        "enum Suit { «RED|PINK», BLACK }; println(switch (Suit.«RED|PINK») { «RED|PINK» -> 1; else -> 2 })",
        "class «A|Z» { static class B {} }; «A|Z».B b = new «A|Z»$B(); Map<String, List<«A|Z»>> m = [:];"
            + " println(«A|Z».class); println(new «A|Z»() instanceof «A|Z»); «A|Z»[] all = new «A|Z»[1]",
        "class A { static class «B|Z» {} }; A.«B|Z» b = new A$«B|Z»()",
        "import java.time.Instant as «Moment|Time»; «Moment|Time» m = «Moment|Time».now()",
        "class A { int «x|y» }; List<A> all = []; all.map { it.«x|y» }; all[0].«x|y» += 1; for (def a in all) a.«x|y»++",
        "class A { fun «f|g»() -> 1 }; Object o = 1; if (o instanceof A) o.«f|g»(); fun <T extends A> h(T t) -> t.«f|g»()",
        "interface I<T> { fun T «f|g»(T t) }; class A implements I<String> { override fun String «f|g»(String s) -> s }",
        "class «A|Z» {}; class B<T extends «A|Z»> extends ArrayList<List<? super «A|Z»>> {}; new ArrayList<«A|Z»>()",
        "class A<«T|U» extends Comparable<«T|U»>> extends ArrayList<«T|U»> { «T|U»[] all;"
            + " fun «T|U» f(List<? extends «T|U»> l) { «T|U» t = l[0] as «T|U»; return t }; fun <T> T g(T t) -> t }; class T {}",
        "fun <«T|U»> «T|U» f(«T|U» t) -> t; fun <T> T g(T t) -> t",
        "@data(comparable = true, withConstructor = true) class A<«T|U» extends Comparable<«T|U»>> { «T|U» x; @lazy «T|U» y = x }",
        "extension class E<«T|U»> for List<«T|U»> { fun «T|U» getSecond() -> this[1] }",
        "«a|n»: for (a in 1..2) { b: while (true) { if (a > 1) continue «a|n»; break b }; break «a|n» };"
            + " a: do { break a } while (true)",
        "«a|n»: while (true) { [1].each { a: while (true) break a }; break «a|n» }",
        "for ((«k|n», v) in [a: 1]) println(«k|n» + v); println([for k in 1..2 -> k])",
        "int «a|n» = 1, b = «a|n»; String c, d; c = \"$«a|n»\"",
        "Object o = 1; if (o instanceof String «s|t» && «s|t».empty) println(«s|t»); [o instanceof String s && s.empty]",
        "Object o = 1; switch (o) { String «s|t» if «s|t».empty -> «s|t»; Integer s -> s }",
        "class «A|Z» {}; Supplier s = «A|Z»::new; switch (s.get()) { «A|Z» a -> 1 }",
        "class A { fun «f|g»() -> 1; fun Supplier h() -> this::«f|g» }; [new A()].map(A::«f|g»)",
        "class A { fun int «getX|getY»() -> 1 }; [new A()].map(A::«x|y»)",
        "def «f|g» = { int n -> n }; println(«f|g»(1))",
        "int «a|n» = 1; assert («a|n» + 1) * 2 in [«a|n», 4] : «a|n»; assert -«a|n» < 0, «a|n» <=> 2",
        "int «a|n» = 1; synchronized ('lock') { «a|n»++ }",
        "int «a|n» = 1; new Runnable() { int b = «a|n»; override fun run() { «a|n» += b } }",
        "int a = 1; def o = new Object() { int «a|n»; fun f() -> «a|n» }; println(o.«a|n» + a)",
        "new Runnable() { fun «f|g»(int a) -> a; override fun run() { «f|g»(a: 1) } }",
        "new Runnable() { fun f(int «a|n») -> «a|n»; override fun run() { f(«a|n»: 1) } }",
        "interface I { fun int «f|g»() }; I i = new I() { override fun int «f|g»() -> 1 }; i.«f|g»()",
        "abstract class «A|Z» {}; new «A|Z»() { fun «A|Z» f() -> new «A|Z»() {} }",
        "fun <«T|U»> f(«T|U» t) -> new Supplier<«T|U»>() { override fun «T|U» get() -> t }",
        "enum E { «A|Z»(1), B(2); constructor(int n) }; println(E.«A|Z»)",
        "enum E { A(«x|y»: 1); int «x|y»; constructor(this.«x|y») }; println(E.A.«x|y»)",
        "enum E { A(«x|y»: 1); constructor(int «x|y») { println(«x|y») }; constructor(): this(«x|y»: 2) }",
        "enum «E|Z» { A(1), B; constructor(int n = 0); fun «E|Z» f() -> «E|Z».A }",
        "enum E { A; fun int «f|g»() -> 1 }; E.A.«f|g»()",
        "@interface R { int «x|y» = 1 }; @R(«x|y» = 2) class A {}; fun f(R r) -> r.«x|y»()",
        "@interface S { int «x|y» }; @interface P { S[] value }; @P([@S(«x|y» = 1)]) class A {}",
        "@interface «S|Z» { int value }; @interface P { «S|Z»[] value = @«S|Z»(2) }; @P([@«S|Z»(1)]) @«S|Z»(3) class A {}",
        "@java.lang.annotation.Repeatable(«P|Z».class) @interface S {}; @interface «P|Z» { S[] value }",
        "sealed interface «S|Z» {}; class A implements «S|Z» {}",
        "int «a|n» = 1; nonsense(«a|n»)",
        "try { } catch (Exception «e|fault») { throw «e|fault» }",
        "def (int «a|n», int b) = [1, 2]; println «a|n»"
      })
  void changesEveryUseAndNothingElse(String pattern) throws RenameRefusal {
    String expected = pattern.replaceAll("«\\w+\\|(\\w+)»", "$1");
    for (int at = pattern.indexOf('«'); at >= 0; at = pattern.indexOf('«', at + 1)) {
      String marked =
          (pattern.substring(0, at) + "‸" + pattern.substring(at))
              .replaceAll("«(\\w+)\\|\\w+»", "$1");
      String newName = pattern.substring(pattern.indexOf('|', at) + 1, pattern.indexOf('»', at));
      assertThat(Desk.apply(new Desk(marked).rename(newName).edits()))
          .as(marked)
          .containsExactly(entry("Untitled", expected));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class A<‸T> { String s }",
        "class A<‸T, String> {}",
        "class A<‸T> { fun <String> f(T t) {} }"
      })
  void aTypeParameterMayNotTakeAnotherTypesName(String marked) {
    assertThatThrownBy(() -> new Desk(marked).rename("String")).isInstanceOf(RenameRefusal.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          int ‸a = 1 | 2a | not a valid name
          int ‸a = 1 | a b | not a valid name
          int ‸a = 1 | `` | not a valid name
          int ‸a = 1 | while | is a keyword
          int ‸a = 1 | a$b | dollar sign
          int a = ‸1 + 2 | b | no name here
          int ‸a = 1; int b = 2 | b | already declared
          class A { int b; fun f(int ‸a) -> a + b } | b | what 'b' means
          int ‸a = 1; def f = { int b -> a + b } | b | what 'b' means
          int ‸a = 1; [1].each { println(a) } | it | what 'it' means
          ‸a = 1; b = 2; println(a) | b | what 'b' means
          fun ‸f(int a) {}; fun g(long a) {}; g(1) | g | what 'g' means
          class A { fun f() {} }; class B extends A { fun ‸g() {} } | f | what overrides what
          class A { fun String ‸f() -> '' } | toString | what overrides what
          class A { int x; fun int ‸f() -> 1 }; println(new A().x) | getX | what 'x' means
          class ‸A {}; println(new Date()) | Date | would change
          class A { fun A ‸plus(A a) -> a }; new A() + new A() | add | would cause an error
          class A { fun int ‸getX() -> 1 }; println(new A().x) | size | used as a property
          @data(includeGetters = true) class A { fun int ‸getX() -> 1 } | size | what the code at
          println('a'.‸length()) | size | belongs to a library
          ‸String s = '' | Text | belongs to a library
          class A { fun String ‸toString() -> '' } | show | a library's java.lang.Object.toString()
          @data class A {}; new A().‸hashCode() | hash | is generated
          enum E { A }; E.‸values() | all | is generated
          [1].each { println(‸it) } | x | is generated
          println(‸args) | words | is generated
          class A { static fun void ‸main(String[] a) {} } | start | where a program starts
          class A { int ‸x }; dynobj d = new A(); println(d.x) | y | a dynobj looks for 'x'
          class A { fun ‸f() {} }; dynobj d = new A(); d.f() | g | a dynobj looks for 'f'
          class A { int ‸x }; println(nothing.x) | y | errors hide
          class A { fun ‸f() {} }; dynobj d = new A(); d.g() | g | a dynobj looks for 'g'
          class A { fun f(int ‸n) {} }; dynobj d = new A(); d.f(n: 1) | m | a dynobj looks for 'n'
          class A { fun ‸plus(int n) -> n }; dynobj d = new A(); d + 1 | add | a dynobj looks for 'plus'
          class A extends Missing { fun ‸f() {} } | g | 'Missing' at Untitled:1 is unknown
          ‸a = 1; println(getVariable('a')) | b | binding
          """)
  void refusesWithItsReason(String marked, String newName, String reason) {
    assertThatThrownBy(() -> new Desk(marked).rename(newName))
        .isInstanceOf(RenameRefusal.class)
        .hasMessageContaining(reason);
  }

  @Test
  void renamesAFieldAloneWhenALibraryNamesItsGetter() throws RenameRefusal {
    String text =
        "class E extends Exception { String ‸message; fun String getMessage() -> @message }";
    assertThat(Desk.apply(new Desk(text).rename("text").edits()).values())
        .containsExactly(
            "class E extends Exception { String text; fun String getMessage() -> @text }");
  }

  @Test
  void reachesFilesThatAreNotOpenAndLeavesNamesakesAlone() throws Exception {
    Desk.write(folder.resolve("Maker.mcl"), "class Maker { static fun make() -> new Shape() }");
    Desk.write(folder.resolve("main.mcl"), "println(Maker.make().area())");
    Desk.write(folder.resolve("Sized.mcl"), "interface Sized { fun int area() }");
    Desk.write(folder.resolve("Box.mcl"), "class Box extends Shape implements Sized {}");
    Desk.write(folder.resolve("Room.mcl"), "class Room implements Sized { fun int area() -> 2 }");
    Desk.write(folder.resolve("other.mcl"), "class Shape { fun area() -> 0 }; new Shape().area()");
    Desk desk = new Desk(folder.resolve("Shape.mcl"), "class Shape { fun int ‸area() -> 1 }");
    assertThat(Desk.apply(desk.rename("size").edits()))
        .containsOnlyKeys("Shape.mcl", "main.mcl", "Sized.mcl", "Room.mcl")
        .containsEntry("main.mcl", "println(Maker.make().size())");
  }

  @Test
  void followsImportsAndMovesTheFileOfAClass() throws Exception {
    Desk.write(
        folder.resolve("main.mcl"),
        "import geo.Dot as D\nimport static geo.Dot.zero\nimport geo.Dot.Tag\nD d = zero()");
    String text = "package geo\nclass Dot { static class Tag {}; static fun zero() -> new Dot() }";
    Path file = folder.resolve("geo/Dot.mcl");
    Desk.write(file, text);

    Rename type = new Desk(file, text.replace("class Dot", "class ‸Dot")).rename("Spot");
    assertThat(Desk.apply(type.edits()))
        .containsEntry(
            "main.mcl",
            "import geo.Spot as D\nimport static geo.Spot.zero\nimport geo.Spot.Tag\nD d = zero()");
    assertThat(type.move().orElseThrow().newName())
        .isEqualTo(folder.resolve("geo/Spot.mcl").toString());

    Rename function = new Desk(file, text.replace("zero", "‸zero")).rename("origin");
    assertThat(Desk.apply(function.edits()).get("main.mcl"))
        .contains("geo.Dot.origin", "= origin()");
  }

  @Test
  void refusesWhatWouldHarmAnotherFile() throws IOException {
    Desk.write(folder.resolve("Taken.mcl"), "println 1");
    Desk.write(folder.resolve("clock.mcl"), "println(new Date())");
    Desk desk = new Desk(folder.resolve("Day.mcl"), "class ‸Day {}");
    assertThatThrownBy(() -> desk.rename("Taken")).hasMessageContaining("Taken.mcl, which exists");
    assertThatThrownBy(() -> desk.rename("Date")).hasMessageContaining("clock.mcl:1");
  }

  @Test
  void reachesAnOpenScriptThatHasNoExtension() throws Exception {
    Desk desk = new Desk(folder.resolve("Bell.mcl"), "class Bell { fun int ‸ring() -> 1 }");
    Buffers both =
        desk.buffers.with(Source.of(folder.resolve("tool").toString(), "new Bell().ring()"));
    Rename rename = Rename.of(desk.workspace, both, desk.checked, desk.caret, "toll");
    assertThat(Desk.apply(rename.edits())).containsEntry("tool", "new Bell().toll()");
  }
}
