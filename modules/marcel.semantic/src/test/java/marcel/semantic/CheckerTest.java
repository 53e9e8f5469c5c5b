package marcel.semantic;

import static marcel.semantic.Stages.check;
import static marcel.semantic.Stages.classInfo;
import static marcel.semantic.Stages.codesAndLines;
import static marcel.semantic.Stages.method;
import static marcel.semantic.Stages.nodes;
import static marcel.semantic.Stages.valid;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.Expression.Arithmetic;
import marcel.semantic.ast.Expression.Call;
import marcel.semantic.ast.Expression.Case;
import marcel.semantic.ast.Expression.Constant;
import marcel.semantic.ast.Expression.Conversion;
import marcel.semantic.ast.Expression.Convert;
import marcel.semantic.ast.Expression.Loop;
import marcel.semantic.ast.Expression.ReadLocal;
import marcel.semantic.ast.Expression.Switch;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Trees;
import marcel.semantic.symbol.ClassType;
import marcel.semantic.symbol.Members;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      quoteCharacter = '~',
      textBlock =
          """
          1 + 2l is long
          `a` - `b` is int
          2l * 1.5f is float
          'a' + 1 is String
          [1, 2.5] is double[]
          [1, null] is Integer[]
          [] is Object[]
          [a: 1] is Map
          [for int i in 0..3 -> i * 2l] is List<long>
          [for int i in 0..3 -> 'x'] is List
          when int i in 0..3 -> i > 1 is Integer
          0..3l is LongRange
          true ? new ArrayList() : new LinkedList() is AbstractList
          'a'?.length() is Integer
          ({ int n -> n }) is IntLambda1
          (1 as dynobj).anything is dynobj
          """)
  void infersTheTypeOf(String expression, String type) {
    assertThat(method(valid("fun f() -> " + expression), "f").info().result()).hasToString(type);
  }

  @Test
  void completesTheTable() {
    SymbolTable table =
        valid(
                "class A { static final int N = B.M * 2\n def s = g()\n fun g() -> 'x' }\nclass B { static final int M = 21 }")
            .program()
            .symbols();
    Members members = classInfo(table, "A").members();
    assertThat(members.fields())
        .map(field -> field.type() + " " + field.constant())
        .containsExactly("int 42", "String null");
    assertThat(members.methods("g").getFirst().result()).isEqualTo(ClassType.STRING);
  }

  @Test
  void reportsACycleOfInferredTypesOnce() {
    assertThat(codesAndLines(check("fun a() -> b()\nfun b() -> a()\nprintln(a() + b())")))
        .containsExactly("cycle 2");
  }

  @Test
  void makesEachConversionANode() {
    Expression body = method(valid("fun Long f(Integer n) -> n + 1"), "f").body();
    assertThat(nodes(body, Convert.class))
        .map(Convert::conversion)
        .containsExactly(Conversion.BOX, Conversion.NUMERIC, Conversion.UNBOX);
  }

  @Test
  void leavesNoRangeInALoop() {
    Expression body = method(valid("fun void f(int n) { for (int i in 0..<n) {} }"), "f").body();
    assertThat(nodes(body, Loop.class)).hasSize(1);
    assertThat(nodes(body, Call.class)).isEmpty();
  }

  @Test
  void makesATableOnlyOfConstantLabels() {
    Analysis analysis =
        valid(
            "fun f(int n) -> switch (n) { 1, 2 -> 'a'\n 2, 3 -> 'b' }\nfun g(int n) -> switch (n) { n + 1 -> 'a' }");
    assertThat(nodes(method(analysis, "f").body(), Switch.class).getFirst().cases())
        .map(Case::keys)
        .containsExactly(List.of(1, 2), List.of(3));
    assertThat(nodes(method(analysis, "g").body(), Switch.class)).isEmpty();
  }

  @Test
  void prefersTheLibraryToAMemberThatJava17Lacks() {
    Expression body =
        method(valid("fun f(ArrayList xs) -> [xs.reversed(), xs.first, xs.size()]"), "f").body();
    assertThat(nodes(body, Call.class))
        .map(call -> call.method().owner().packageName())
        .containsExactly("marcel.lang.methods", "marcel.lang.methods", "java.util");
  }

  @Test
  void checksEachLambdaBodyOnce() {
    int depth = 25;
    String nested = "[1].map { ".repeat(depth) + "it" + " }".repeat(depth);
    Source source = Stages.source(nested);
    Index index = valid(nested).index();
    assertThat(index.expressions(source))
        .filteredOn(typed -> source.text(typed.span()).equals("it"))
        .hasSize(1);
  }

  @Test
  void needsNoStackOfItsCaller() throws InterruptedException {
    AtomicReference<Analysis> result = new AtomicReference<>();
    String sum = "fun f(int n) -> n" + " + n".repeat(5_000);
    Thread shallow = new Thread(null, () -> result.set(valid(sum)), "shallow", 256 << 10);
    shallow.start();
    shallow.join();
    assertThat(method(result.get(), "f").info().result()).isEqualTo(Primitive.INT);
  }

  @Test
  void seesPredeclaredVariables() {
    Environment host = Stages.ENVIRONMENT.withVariable("limit", Primitive.LONG);
    Diagnosed<Analysis> result = check(host, Stages.source("fun f() -> limit"));
    assertThat(result.diagnostics()).isEmpty();
    assertThat(method(result.artifact(), "f").info().result()).hasToString("Long");
  }

  @Test
  void staysSilentAboutWhatFollowsFromAnError() {
    String text =
        "Strng s = missing()\nint n = s.length() + 1\nfor (def c in s) println(c.foo[n])\ns.each { it.bar }";
    assertThat(codesAndLines(check(text))).containsExactly("unknown-type 1", "unknown-function 1");
  }

  @Test
  void checksAFragmentInTheScopeOfAMethod() {
    Analysis analysis = valid("class A { int size\n fun long f(int n) -> 0 }");
    MethodDefinition method = method(analysis, "f");
    Cst.Statement code = Parser.parseStatement(Stages.source("size * n + #extra")).artifact();
    Expression extra = new Constant(7, Primitive.INT, method.span());
    Diagnosed<Expression> result =
        Checker.check(analysis, new Fragment(code, Map.of("extra", extra), method, Primitive.LONG));
    assertThat(result.diagnostics()).isEmpty();
    assertThat(result.artifact().type()).isEqualTo(Primitive.LONG);
    assertThat(nodes(result.artifact(), ReadLocal.class))
        .map(ReadLocal::local)
        .isEqualTo(method.parameters());
    assertThat(nodes(result.artifact(), Constant.class)).containsExactly((Constant) extra);

    assertThat(
            codesAndLines(
                Checker.check(analysis, new Fragment(code, Map.of(), method, Primitive.LONG))))
        .containsExactly("unknown-name 1");
  }

  @Test
  void rewritingKeepsWhatDidNotChange() {
    Arithmetic sum =
        nodes(method(valid("fun f(int n) -> n * n + 1"), "f").body(), Arithmetic.class).getFirst();
    assertThat(Trees.mapChildren(sum, child -> child)).isSameAs(sum);
    Expression two = new Constant(2, Primitive.INT, sum.span());
    Arithmetic changed =
        (Arithmetic) Trees.mapChildren(sum, child -> child instanceof Constant ? two : child);
    assertThat(changed.left()).isSameAs(sum.left());
    assertThat(changed.right()).isSameAs(two);
  }

  @Test
  void aScriptVariableWhoseTypeNeverStandsGetsAWarning() {
    // Each round would make x an array of one more dimension.
    String text =
        """
        fun first() {
          x = [second()]
          return 0
        }
        fun second() {
          x = null
          return x
        }
        println first()
        """;
    assertThat(codesAndLines(check(text))).containsExactly("likely-mistake 2");
  }

  @Test
  void onlyTheFirstHundredUnknownNamesGetASuggestion() {
    StringBuilder text = new StringBuilder("int value = 1\n");
    text.repeat("println valeu\n", 150);
    assertThat(check(text.toString()).diagnostics())
        .hasSize(150)
        .filteredOn(found -> !found.hints().isEmpty())
        .hasSize(100);
  }

  @Test
  void thatLimitHoldsOverAllTheClassesOfALargeFile() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      text.append("class C").append(i).append(" { fun int f(int value) -> valeu }\n");
    }
    List<Diagnostic> found = check(text.toString()).diagnostics();
    assertThat(found.subList(0, 100)).allMatch(error -> !error.hints().isEmpty());
    assertThat(found.subList(100, 400)).allMatch(error -> error.hints().isEmpty());
  }
}
