package marcel.parser;

import static marcel.parser.Trees.print;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import marcel.parser.reading.AnnotationReading;
import marcel.parser.reading.AssertReading;
import marcel.parser.reading.BindingReading;
import marcel.parser.reading.BlockReading;
import marcel.parser.reading.LocalsReading;
import marcel.parser.reading.PatternReading;
import org.junit.jupiter.api.Test;

/** The other readings of texts that only symbols can decide. */
class ReadingTest {
  @Test
  void assertions() {
    asserts("assert a", "assert a");
    asserts("assert a == b, c", "assert a == b : c");
    asserts("assert a : b", "assert a : b");
    asserts("assert /* c */ (a + b) * 2 == 6", "assert (a + b) * 2 == 6");
    asserts("assert -a * b + c < 0", "assert -a * b + c < 0");
    asserts("assert [1, 2].size() == 2", "assert [1, 2].size() == 2");
  }

  @Test
  void severalLocals() {
    declares("a.B c, d = 1", "(Locals a.B (Declarator c) (Declarator d 1))");
    declares("boolean c, d", "(Locals bool (Declarator c) (Declarator d))");
    declares("B(c, d)", "none");
    declares("B c, d.e", "none");
  }

  @Test
  void patterns() {
    matches("a.B c", "[a.B c]");
    matches("A _, B _", "[A _, B _]");
    matches("Map<K, List<a.V>> m", "[Map<K, List<a.V>> m]");
    assertThat(
            PatternReading.of(branch(file("switch (x) { boolean b -> y }")))
                .getFirst()
                .variable()
                .type())
        .isInstanceOf(Cst.KeywordType.class);
    matches("A(b)", "[]");
    matches("A b, c", "[]");
    matches("a < b", "[]");
  }

  @Test
  void bindingsInAList() {
    joins("[o instanceof A a]", "[(InstanceOfBinding o A:a)]");
    joins("[o instanceof A known]", "[(InstanceOf o A), known]");
    joins("[o instanceof A, a]", "[(InstanceOf o A), a]");
    joins("[o instanceof A a.b]", "[(InstanceOf o A), a.b]");
    joins(
        "[c || o instanceof A a && a.b || d]",
        "[(|| (|| c (&& (InstanceOfBinding o A:a) a.b)) d)]");
    joins(
        "[o instanceof A a && p instanceof B b ? a : b]",
        "[(Ternary (&& (InstanceOfBinding o A:a) (InstanceOfBinding p B:b)) a b)]");
  }

  @Test
  void annotationValues() {
    annotates("[@B(1), @B(c = 2), @B]", "[@B(1), @B(c = 2), @B()]");
    annotates("@a.B(c = 1, d = 2)", "@a.B(c = 1, d = 2)");
    annotates("[@known(1)]", "[@known, (1)]");
  }

  @Test
  void otherUsesOfTheWordAreNoAssertions() {
    for (String text :
        List.of(
            "assert += 1",
            "assert.a()",
            "assert()",
            "assert(a) {}",
            "a.assert b",
            "assert a, b, c")) {
      Cst.File file = file(text);
      assertThat(AssertReading.of(statement(file), file.source())).as(text).isNull();
    }
  }

  @Test
  void trailingLambdas() {
    Cst.Call call = (Cst.Call) expression(file("synchronized (a) { b }"));
    assertThat(print(Objects.requireNonNull(BlockReading.asSynchronized(call)).body()))
        .isEqualTo("{b}");
    assertThat(
            BlockReading.asSynchronized((Cst.Call) expression(file("synchronized (a) { -> b }"))))
        .isNull();
    assertThat(BlockReading.asAnonymousClass((Cst.New) expression(file("new A() { }"))))
        .isNotNull();
    assertThat(BlockReading.asAnonymousClass((Cst.New) expression(file("new A() { b }")))).isNull();
  }

  /** The condition must also cover its own text, which a failure shows. */
  private static void asserts(String text, String printed) {
    Cst.File file = file(text);
    Cst.Assert read = Objects.requireNonNull(AssertReading.of(statement(file), file.source()));
    assertThat(Printer.print(read)).isEqualTo(printed);
    assertThat(file.source().text(read.condition().span()))
        .isEqualTo(Printer.print(read.condition()));
  }

  private static void declares(String text, String tree) {
    Cst.Locals read = LocalsReading.of(statement(file(text)));
    assertThat(read == null ? "none" : print(read)).isEqualTo(tree);
  }

  private static void matches(String labels, String patterns) {
    Cst.File file = file("switch (x) { " + labels + " -> y }");
    List<Cst.TypePattern> read = PatternReading.of(branch(file));
    assertThat(read.stream().map(Printer::print).toList()).hasToString(patterns);
    assertThat(read.stream().map(one -> file.source().text(one.span())).toList())
        .hasToString(patterns);
  }

  private static void joins(String text, String trees) {
    Cst.File file = file(text);
    List<Cst.Expression> read =
        BindingReading.elements((Cst.ListLiteral) expression(file), file.source(), "known"::equals);
    assertThat(read.stream().map(Trees::print).toList()).hasToString(trees);
  }

  private static void annotates(String value, String printed) {
    Cst.Field field = (Cst.Field) file("@A(" + value + ") int f").items().getFirst();
    Cst.Expression written =
        field.modifiers().annotations().getFirst().arguments().getFirst().value();
    assertThat(Printer.print(AnnotationReading.of(written, "known"::equals))).isEqualTo(printed);
  }

  private static Cst.File file(String text) {
    assertThat(Trees.parse(text).diagnostics()).as(text).isEmpty();
    return Trees.parse(text).artifact();
  }

  private static Cst.Branch branch(Cst.File file) {
    return ((Cst.Switch) expression(file)).branches().getFirst();
  }

  private static Cst.Statement statement(Cst.File file) {
    return (Cst.Statement) file.items().getFirst();
  }

  private static Cst.Expression expression(Cst.File file) {
    return ((Cst.ExpressionStatement) statement(file)).expression();
  }
}
