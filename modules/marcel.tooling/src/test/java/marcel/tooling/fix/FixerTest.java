package marcel.tooling.fix;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must be left as it is. */
class FixerTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "def total1 = 1; def totals = 2; println total",
        "def cart = 1; def card = 2; println carx",
        "def items = [1]; println item",
        "def startX = 1; println startY",
        "def xs = 1; println x",
        "class A { fun int getSize() -> 1 }\nnew A().setSize()",
        "Element e = null",
        "println Nonesuch(1)",
        "ZipFile f = null\nprintln (",
        "List<String> xs = []\ndef sorted = xs.sort { it.length() }\nprintln xs",
        "List<String> xs = []\nxs.forEachIndexed { i, x -> if (i > 0) return; println x }",
        "List<String>? xs = null\nprintln xs?.isNotEmpty()",
        "if (args) require(false) else println 1",
        "fun void repeat(String text) {}\nrepeat(2) { println it }",
        "int start = args.length\nfun int first() -> start",
        "fun int sign(int n) { if (n < 0) -1 }",
        "class A(val n: Int) { final def twice = n * 2 }",
        "switch (1) {\ncase 1: println 1\ncase 2: println 2\n}",
        "println \"it is\nvar x = 1",
        "args.each { def x = it ?: return }",
        "for (a in args) if (a)\n  a = a ?: continue",
        "Map<Integer, String> names = [:]\nprintln names.one",
        "Object date = null\nprintln date.year + date[0]",
        "class A {\n  @Deprecated\n  int a, b\n}",
        "println('a' as int)",
        "Object row = [year: 1]\nprintln row.year",
        "'a'.with { length() }",
        "println args.toList().windowed(args.size())",
        "List<String?> xs = [null]\nprintln xs.getOrElse(0) { 'x' }",
        "println args.map { switch (it.length()) { else -> it.nonesuch } }",
        "fun f(int a, int b) {}\nint b = 0\nf(b = 2, 1)",
        "fun f(int a, int b) {}\nf(1, b = 2)\nb = 3",
        "fun f(int a) {}\nf(other = 2)",
        "fun f(int a) {}\nf(a = 2)\nprintln a",
      })
  void aFixNeverGuesses(String text) {
    assertThat(Fixes.fix(text, true)).isEqualTo(text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class var {}\nvar x = null; nonesuch()",
        "fun listOf(int n) -> n\nprintln listOf(1) + nonesuch",
        "def to = 1\nprintln to - nonesuch",
        "println 'var x = (int) y' + nonesuch // val z: Int",
        "println \"${args} is String\" + 8 / 2 / nonesuch",
        "println switch (1) { 1, args -> nonesuch; else -> { a, b -> a } }",
      })
  void marcelBesideAnErrorStays(String text) {
    assertThat(Fixes.fix(text, true)).isEqualTo(text);
  }

  @Test
  void theWayOutOfANullIsTheAuthorsChoice() {
    String text = "String? name = args.find { true }\nprintln name.length()\nString other = name";
    assertThat(Fixes.fix(text, true)).isEqualTo(text);
  }

  @Test
  void warningsAreFixedOnlyOnRequest() {
    assertThat(Fixes.fix("var n = 0\nif (n) print n", false))
        .isEqualTo("def n = 0\nif (n) print n");
    assertThat(Fixes.fix("var n = 0\nif (n) print n", true))
        .isEqualTo("def n = 0\nif (n != 0) print n");
  }

  @Test
  void anInitializerNeverRunsBeforeTheParameterThatItReadsIsStored() {
    assertThat(Fixes.fix("class A(val n: Int) { val twice = n * 2 }", false))
        .isEqualTo("class A(val n: Int) { final def twice = n * 2 }");
  }

  @Test
  void aRecordIsNotImportedFromElsewhere() {
    assertThat(Fixes.fix("Point p = null\nrecord Point(int x) {}", false))
        .contains("class Point")
        .doesNotContain("import");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Licence\n// text\n\n%s\n/** About f. */\n\nZipFile f = null",
        "#!/usr/bin/env marcl\r\n/* Licence\r\n\r\ntext */\r\n\r\n%s\r\nZipFile f = null",
        "%s\n/** About\n\nf. */\nZipFile f = null\n\nprintln f",
      })
  void anImportStaysBelowTheCommentAboutTheFile(String text) {
    assertThat(Fixes.fix(text.replaceFirst("%s\\R", ""), false))
        .isEqualTo(text.replace("%s", "import java.util.zip.ZipFile"));
  }

  @Test
  void aFixThatWouldDropACommentIsNotMade() {
    String text = "fun f(a: /* why */ Int) {}";
    assertThat(Fixes.fix(text, false)).isEqualTo(text);
  }
}
