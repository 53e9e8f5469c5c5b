package marcel.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import org.junit.jupiter.api.Test;

/** Large programs parse; absurd ones get one error and a tree that is safe to recurse on. */
class LimitTest {
  private static final int ABSURD = 50_000;

  private static void accepts(String text) {
    assertThat(Trees.parse(text).diagnostics()).isEmpty();
  }

  private static void isTooLarge(String text) {
    Diagnosed<Cst.File> parsed = Trees.parse(text + "\nlast()");
    assertThat(parsed.diagnostics().stream().map(Diagnostic::problem))
        .as(text.substring(0, 20))
        .containsExactly(Problem.TOO_LARGE);
    assertThat(depth(parsed.artifact())).isLessThan(25_000);
    assertThat(Trees.print(parsed.artifact().items().getLast())).isEqualTo("last()");
  }

  private static int depth(Cst root) {
    int depth = 0;
    for (List<Cst> level = List.of(root); !level.isEmpty(); depth++) {
      level = level.stream().flatMap(node -> node.children().stream()).toList();
    }
    return depth;
  }

  private static String nested(String open, String close, int depth) {
    return open.repeat(depth) + "a" + close.repeat(depth);
  }

  @Test
  void longChainsAndWideLiteralsAreFine() {
    accepts("1" + " + 1".repeat(19_000));
    accepts("a" + "\n  .b()".repeat(19_000));
    accepts("if (a) b\n" + "else if (a) b\n".repeat(10_000));
    accepts("a ? b : ".repeat(2_000) + "c");
    accepts("[" + "1 + 1, ".repeat(ABSURD) + "]");
    accepts(nested("f { ", " }", 1_000));
    accepts(nested("(", ")", 4_990));
    accepts(nested("\"${", "}\"", 4_990));
  }

  @Test
  void lookaheadIsNotRepeated() {
    accepts("f(" + "a < b, ".repeat(ABSURD) + ")");
    accepts("@a\n".repeat(ABSURD));
    accepts("class A { " + "volatile ".repeat(ABSURD) + "int a }");
  }

  @Test
  void aTextWithTwoReadingsIsParsedOnce() {
    accepts(nested("assert (a) * f { ", " }", 500));
    accepts(nested("synchronized (a) { ", " }", 500));
    accepts(nested("[o instanceof A a && ", "]", 500));
  }

  @Test
  void nestingIsBounded() {
    isTooLarge(nested("(", ")", ABSURD));
    isTooLarge(nested("[", "]", ABSURD));
    isTooLarge(nested("[", "]", 4 * ABSURD));
    isTooLarge(nested("\"${", "}\"", 4 * ABSURD));
    isTooLarge(nested("{\n", "\n}", ABSURD));
    isTooLarge(nested("f { ", " }", ABSURD));
    isTooLarge(nested("\"${", "}\"", ABSURD));
    isTooLarge(nested("- ", "", ABSURD));
    isTooLarge(nested("a = ", "", ABSURD));
    isTooLarge(nested("a ?: ", "", ABSURD));
    isTooLarge(nested("f ", "", ABSURD));
    isTooLarge(nested("if (a) ", "", ABSURD));
    isTooLarge(nested("a: while (b) ", "", ABSURD));
    isTooLarge(nested("new A() { fun f() -> ", " }", ABSURD));
    isTooLarge("@A(" + nested("@A(", ")", ABSURD) + ") class B {}");
    isTooLarge(nested("when { a -> ", " }", ABSURD));
    isTooLarge("fun " + nested("A<", ">", ABSURD) + " f() {}");
    isTooLarge("class A<T extends " + nested("A<", ">", ABSURD) + "> {}");
    isTooLarge("class A { ".repeat(ABSURD) + "}".repeat(ABSURD));
  }

  @Test
  void bracketsThatNeverCloseMeetTheLimitToo() {
    for (String open : List.of("(", "[", "{", "{\n", "f(", "f {\n", "\"${")) {
      assertThat(Trees.parse(open.repeat(4 * ABSURD)).diagnostics())
          .as(open)
          .map(Diagnostic::problem)
          .containsExactly(Problem.TOO_LARGE);
    }
  }

  @Test
  void chainsAreBounded() {
    isTooLarge("1" + " + 1".repeat(ABSURD));
    isTooLarge("a" + ".b".repeat(ABSURD));
    isTooLarge("int" + "[]".repeat(ABSURD) + " a");
    isTooLarge("if (a) b\n" + "else if (a) b\n".repeat(ABSURD));
  }

  @Test
  void chainsWithinChainsCountTogether() {
    isTooLarge(nested("(", " + 1".repeat(9_000) + ")", 5));
  }
}
