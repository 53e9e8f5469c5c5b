package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;

import org.junit.jupiter.api.Test;

/** The forms of a call, and lambdas. */
class CallTest {
  @Test
  void namedArgumentsComeLast() {
    reads("f(1, a: 2, in: 3,)", "f(1, a=2, in=3)");
    recovers("f(a: 2, 1)", 1, "positional argument", "?");
    rejects("f(true: 1)", 1, "expected ')'");
  }

  @Test
  void parenthesesMayBeLeftOut() {
    reads("f 1, a + 2", "f(1, (+ a 2))");
    reads(
        "a.f new B(); f this; f !a; f \"$a\"; f null; f r/a/",
        "a.f((New B)); f((This)); f((not a)); f((Template a)); f(null); f(/a/)");
    reads("f when { a -> 1 }; f switch (a) {}", "f((When (Branch a 1))); f((Switch a))");
    reads("x = f g 1, 2", "(= x f(g(1, 2)))");
    reads("f a: 1, class: 2; f in: 3", "f(a=1, class=2); f(in=3)");
    reads("f 1,\n  { 2 }; f 1 { 2 }", "f(1, (Lambda 2)); f(1)(Lambda 2)");
    reads("c ? await a : b", "(Ternary c await(a) b)");
  }

  @Test
  void anOperatorOrBracketIsNoArgument() {
    reads("f [0]; f -1; f (1) + 2", "(Index f 0); (- f 1); (+ f(1) 2)");
  }

  @Test
  void aLambdaMayTrail() {
    reads("f { 1 }.g(2) { 3 } + a?.h { 4 }", "(+ f()(Lambda 1).g(2)(Lambda 3) a?.h()(Lambda 4))");
    reads("println twice(2) { 1 }", "println(twice(2)(Lambda 1))");
    reads("if (a) { 1 }", "(If a {1})");
  }

  @Test
  void aCastNeedsOneTypeAndAParenthesis() {
    reads("a.f<List<int>>(1); cast<int[]>(b)", "a.f<List<int>>(1); cast<int[]>(b)");
    reads("f(a < b, c > (d))", "f((< a b), (> c (Parenthesized d)))");
    reads("x = a < b > c", "(= x (> (< a b) c))");
    reads("x = a < b >> (c)", "(= x (< a (>> b (Parenthesized c))))");
  }

  @Test
  void lambdaParameters() {
    reads("x = { a, List<int> b, -> a; b }", "(= x (Lambda-> a List<int>:b a b))");
    reads(
        "x = { -> }; x = {}; x = { int a = 1 }",
        "(= x (Lambda->)); (= x (Lambda)); (= x (Lambda (Local int:a 1)))");
  }

  @Test
  void whereAStatementIsExpectedABraceOpensABlock() {
    reads("{ a }; { a -> b }", "{a}; (Lambda-> a b)");
    reads("fun f() -> { a }", "(Function f (ArrowBody {a}))");
    reads("when { a -> { -> b } }", "(When (Branch a (Lambda-> b)))");
  }
}
