package marcel.codegen;

import static java.util.stream.Collectors.joining;
import static marcel.codegen.FromSource.function;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import org.junit.jupiter.api.Test;

/** Large programs either run or get an error that says what to do. */
class LimitsTest {
  private static String repeat(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining(separator));
  }

  private static Diagnostic onlyError(String text) {
    Diagnosed<List<CompiledClass>> result = FromSource.generate(text);
    assertThat(result.artifact()).isEmpty();
    assertThat(result.diagnostics()).hasSize(1);
    Diagnostic error = result.diagnostics().getFirst();
    assertThat(error.problem()).isEqualTo(Problem.TOO_LARGE);
    assertThat(error.hints()).hasSize(1);
    return error;
  }

  private static String place(Diagnostic error) {
    return error.source().text(error.span());
  }

  @Test
  void aLiteralOfManyConstantsKeepsItsOtherElementsInPlace() {
    String elements = repeat(20_000, ", ", i -> i % 5000 == 1 ? "n++" : "-" + i + "l");

    long[] array = (long[]) function("long[] f(long n) -> [" + elements + "]").call("A", "f", 100L);

    for (int i = 0; i < 20_000; i++) {
      assertThat(array[i]).isEqualTo(i % 5000 == 1 ? 100 + i / 5000 : -i);
    }
  }

  @Test
  void literalsOfStringsBoxesAndRowsAreLargeToo() {
    Loaded loaded =
        FromSource.load(
            "interface A {\n"
                + ("static fun String[] words() -> [" + repeat(20_000, ",", i -> "'w" + i + "'"))
                + ("]\nstatic fun List boxes() -> [" + repeat(20_000, ",", i -> "" + i))
                + ("]\nstatic fun int[][] rows() -> [" + repeat(9000, ",", i -> "[1, " + i + "]"))
                + "]\n}");

    assertThat((String[]) loaded.call("A", "words")).hasSize(20_000).endsWith("w19999");
    assertThat(loaded.call("A", "boxes")).isEqualTo(IntStream.range(0, 20_000).boxed().toList());
    assertThat(((int[][]) loaded.call("A", "rows"))[8999]).containsExactly(1, 8999);
    assertThat(loaded.call("A", "rows")).isNotSameAs(loaded.call("A", "rows"));
  }

  @Test
  void aLongStringIsSplitWhereverItStands() throws ReflectiveOperationException {
    String text = "aé€😀".repeat(20_000);
    Loaded loaded =
        FromSource.load(
            """
            class A {
              static final String CONSTANT = '%1$s'
              static fun String plain() -> '%1$s'
              static fun int label(String s) -> switch (s) { '%1$s' -> 1; 'b' -> 2; else -> 3 }
            }
            """
                .formatted(text));

    assertThat(loaded.call("A", "plain")).isEqualTo(text);
    assertThat(loaded.call("A", "label", text)).isEqualTo(1);
    assertThat(loaded.type("A").getField("CONSTANT").get(null)).isEqualTo(text);
  }

  @Test
  void longSumsAndChainsOfBranchesCompile() {
    String sum = repeat(5000, " + ", _ -> "n");
    String chain = repeat(1000, " else ", i -> "if (n == " + i + ") { n = " + 2 * i + " }");

    assertThat(function("int f(int n) -> " + sum).call("A", "f", 2)).isEqualTo(10_000);
    assertThat(function("int f(int n) {\n" + chain + "\nreturn n }").call("A", "f", 999))
        .isEqualTo(1998);
  }

  @Test
  void jumpsReachFurtherThanHalfTheLargestMethod() {
    String body = "total += i\n".repeat(10_000);

    Loaded loaded =
        function(
            "int f() { int total = 0\nfor (int i in 1..3) { try { if (i == 2) continue\n"
                + body
                + "} finally { total++ } }\nreturn total }");

    assertThat(loaded.call("A", "f")).isEqualTo(40_003);
  }

  @Test
  void lambdasNestDeeplyAndShareOneVariable() {
    String open = repeat(25, "", i -> "Runnable r" + i + " = { n++\n");
    String close = repeat(25, "", i -> "}\nr" + (24 - i) + ".run()\n");

    Loaded loaded = function("int f(int n) {\n" + open + close + "return n }");

    assertThat(loaded.names()).hasSize(26);
    assertThat(loaded.call("A", "f", 0)).isEqualTo(25);
  }

  @Test
  void linesPastTheLastThatAClassFileCanNameAreLeftOut() {
    Loaded loaded = FromSource.load("\n".repeat(70_000) + "class A { static fun int f() -> 1 }");

    assertThat(loaded.call("A", "f")).isEqualTo(1);
  }

  @Test
  void tooMuchCodeIsReportedAtTheFunctionOrLambda() {
    String statements = "n *= 1000\n".repeat(12_000);

    Diagnostic inFunction =
        onlyError("fun void small() {}\nfun void big(int n) {\n" + statements + "}");
    Diagnostic inLambda = onlyError("1\nRunnable r = { int n = 1\n" + statements + "}");

    assertThat(place(inFunction)).isEqualTo("big");
    assertThat(inFunction.message()).contains("'big'", "64 KB");
    assertThat(inLambda.line()).isEqualTo(2);
    assertThat(inLambda.message()).contains("lambda");
  }

  @Test
  void finalizersThatMultiplyAreGivenUpEarly() {
    String nest = "try { n++ } finally { ".repeat(60) + "n++" + " }".repeat(60);

    assertThat(place(onlyError("fun void f(int n) { " + nest + " }"))).isEqualTo("f");
  }

  @Test
  void tooManyConstantsAreReportedAtTheClass() {
    String functions =
        repeat(
            40,
            "\n",
            f ->
                "fun void f"
                    + f
                    + "() {"
                    + repeat(1000, ";", i -> "print('" + f + "." + i + "')")
                    + "}");

    assertThat(place(onlyError("class Crowded {\n" + functions + "\n}"))).isEqualTo("Crowded");
  }

  @Test
  void tooManyParametersOrCapturesAreReportedOnce() {
    String parameters = repeat(128, ", ", i -> "long p" + i);
    String locals = repeat(128, "\n", i -> "long v" + i + " = args.length");
    String sum = repeat(128, " + ", i -> "v" + i);

    assertThat(place(onlyError("fun void wide(" + parameters + ") {}"))).isEqualTo("wide");
    assertThat(onlyError(locals + "\nRunnable r = { println(" + sum + ") }").message())
        .contains("lambda", "variables");
  }

  @Test
  void aTextThatNoAnnotationCanHoldIsReported() {
    String annotation = "@Deprecated(since = '" + "x".repeat(70_000) + "')";

    assertThat(place(onlyError(annotation + " fun void f() {}"))).isEqualTo("f");
  }

  @Test
  void aCellThatWouldHaveTooManyDimensionsIsReported() {
    String text = "fun void f(int" + "[]".repeat(255) + " a) { Runnable r = { a = null } }";

    assertThat(FromSource.generate(text).diagnostics())
        .allMatch(error -> error.message().contains("255 dimensions"))
        .extracting(LimitsTest::place)
        .containsExactly("f", "{ a = null }");
  }
}
