package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.rejects;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Statements, and where they end. */
class StatementTest {
  @Test
  void namesAloneTakeElements() {
    reads("for (x in xs) f()", "(ForIn x xs f())");
    reads("for ((k, V v) in m) f()", "(ForIn (Bindings k V:v) m f())");
    reads("def (a, _) = b", "(Destructuring (Bindings a _) b)");
    reads("[for x in xs if x in ys]", "(Filter x xs (in x ys))");
    reads("xs >> [for x -> y] >> when z |> z", "(Chain (Chain xs (Comprehension x y)) (any z z))");
  }

  @Test
  void severalLocals() {
    reads("int n = 1,\n  m", "(Locals int (Declarator n 1) (Declarator m))");
    reads("{ final def a = 1, b = 2 }", "{(FinalLocals (Declarator a 1) (Declarator b 2))}");
    reads("List<A> a, b", "(Locals List<A> (Declarator a) (Declarator b))");
    reads(
        "for (int i = 0, j = 1;;) f()", "(For (Locals int (Declarator i 0) (Declarator j 1)) f())");
    rejects("int a = 1, int b = 2", 1, "one type");
    rejects("int a = 1,\nint b = 2", 1, "expected a name");
  }

  @Test
  void annotatedLocals() {
    String annotated = "{(AnnotatedLocal (Annotation SuppressWarnings 'a') %s)}";
    reads("{ @SuppressWarnings('a') int n = 1 }", annotated.formatted("(Local int:n 1)"));
    reads("{ @SuppressWarnings('a')\nText t }", annotated.formatted("(Local Text:t)"));
  }

  @Test
  void labels() {
    reads(
        "a: for (;;) b:\nwhile (c) break a",
        "(LabeledLoop a (For (LabeledLoop b (While c (LabeledBreak a)))))");
    reads("a: do continue a while (b)", "(LabeledLoop a (Do (LabeledContinue a) b))");
    reads("break\na", "(Break); a");
    rejects("a: if (b) c", 1, "only a loop");
  }

  @Test
  void anAssertionOfTheLeastNumberPrintsAsItParses() {
    for (String text : new String[] {"assert -2147483648\n", "assert -9223372036854775808l\n"}) {
      assertThat(Printer.print(Trees.parse(text).artifact())).isEqualTo(text);
    }
  }

  @Test
  void assertionsThatAreNoExpressions() {
    reads("assert a > b : c", "(Assert (> a b) c)");
    reads("assert (a + b) * 2 == 6, c", "(Assert (== (* (Parenthesized (+ a b)) 2) 6) c)");
    reads("assert [] == a", "(Assert (== (ListLiteral) a))");
    reads("assert [k: 1] == a", "(Assert (== (MapLiteral (MapEntry k 1)) a))");
    reads("assert ++a > ~b", "(Assert (> (pre_increment a) (complement b)))");
    reads("assert -2147483648 < a", "(Assert (< (negate -2147483648) a))");
    rejects("assert a > b :", 1, "expected an expression");
  }

  @Test
  void locals() {
    reads(
        "int a; boolean b = c; def d = 1; dynobj e",
        "(Local int:a); (Local bool:b c); (Local d 1); (Local dynobj:e)");
    reads("{ final a.B[]? c = 1 }", "{(FinalLocal a.B[]?:c 1)}");
    reads(
        "Map<A, List<? extends B>> m; Set<?>s= 1; A<? super B> c",
        "(Local Map<A,List<*B>>:m); (Local Set<*>:s 1); (Local A<*super B>:c)");
    reads("list<int> list = 1; a.in.B c = 2", "(Local list<int>:list 1); (Local a.in.B:c 2)");
    reads("def (int a, _, B c,) = d", "(Destructuring (Bindings int:a _ B:c) d)");
  }

  @Test
  void twoPlainNamesKeepBothReadings() {
    reads("File f", "(LocalOrCall (Local File:f) File(f))");
    reads("a.b.println f;", "(LocalOrCall (Local a.b.println:f) a.b.println(f))");
    reads(
        "println f + 1; println f, g; println f\n  .g",
        "println((+ f 1)); println(f, g); println(f.g)");
    reads("a\nb = 1", "a; (= b 1)");
  }

  @Test
  void theMarkOfANullableTypeTouchesIt() {
    reads("A? b", "(Local A?:b)");
    reads("a? b : c", "(Ternary a b c)");
    rejects("A ? b = 1", 1, "expected ':'");
  }

  @Test
  void conditionals() {
    reads("if (a) b else if (C d = e) f; else g", "(If a b (If (Local C:d e) f g))");
    reads("if (a) if (b) c else d", "(If a (If b c d))");
    reads("if (a) ;", "(If a (Empty))");
  }

  @Test
  void loops() {
    reads("while (def a = b) continue", "(While (Local a b) (Continue))");
    reads(
        "for (int a in b) c; for ((A a, _) in b) c",
        "(ForIn int:a b c); (ForIn (Bindings A:a _) b c)");
    reads(
        "for (int i = 0; i < n; i++, j--) a",
        "(For (Local int:i 0) (< i n) (post_increment i) (post_decrement j) a)");
    reads("for (i = 0, j = 1;;) a; for (;;) {}", "(For (= i 0) (= j 1) a); (For {})");
  }

  @Test
  void aWhileBelongsToTheDoUnlessABodyFollowsIt() {
    reads("do { a } while (b); do a while (b); do a; while (b)", "(Do {a} b); (Do a b); (Do a b)");
    reads("do { a }\nwhile (b)\nc", "(Do {a} b); c");
    reads("do { a }\nwhile (b) c", "(Do {a}); (While b c)");
    reads("do { a }; while (b) { c }", "(Do {a}); (While b {c})");
    rejects("a() while (b) c", 1, "the end of the statement");
  }

  @Test
  void tryWithItsClauses() {
    reads("try a catch (B | c.D e) f finally g", "(Try a (Catch B c.D e f) g)");
    reads(
        "try (A a = b\n final def c = d; E e = f(), G g = h;) {}",
        "(Try (Local A:a b) (FinalLocal c d) (Local E:e f()) (Local G:g h) {})");
    reads("try {}\n\ncatch (A a) {}\nfinally {}", "(Try {} (Catch A a {}) {})");
    rejects("try (A a) {}", 1, "resource's value");
  }

  @Test
  void statementsNeedASeparator() {
    rejects("a() b()", 1, "the end of the statement");
    reads("if (a) { b } c(); f { } g()", "(If a {b}); c(); f()(Lambda); g()");
    reads("a() /*\n*/ b()", "a(); b()");
  }

  @Test
  void lineBreaksDoNotCountInParentheses() {
    reads("f(a\n-1, b\n[2])", "f((- a 1), (Index b 2))");
    reads("f({ a\n-1 })", "f((Lambda a (negate 1)))");
  }

  @Test
  void anIncompleteLineGoesOn() {
    reads(
        "when {\na ->\nb\nc ->\n{ d } e -> f\n}",
        "(When (Branch a b) (Branch c {d}) (Branch e f))");
    reads("a +\nb; a.\nb; int c =\n1; throw\nd", "(+ a b); a.b; (Local int:c 1); (Throw d)");
    reads("if (a)\nb\nelse\nc", "(If a b c)");
    reads("fun f()\n{ a }", "(Function f {a})");
  }

  @Test
  void someTokensContinueTheLineAbove() {
    reads("a\n// note\n\n.b\n?.c\n? d\n: e", "(Ternary a.b?.c d e)");
    reads("a\n+b\n- c\nas D\n&& e\n?: f", "(Elvis (&& (As (- (+ a b) c) D) e) f)");
    reads("when int i in a\n|> i", "(any int:i a i)");
    reads("fun f()\n-> a", "(Function f (ArrowBody a))");
  }

  @Test
  void othersStartAStatement() {
    reads(
        "a\n(b)\n[c]\n{ d }\ne\n++f\n!g\n-h",
        "a; (Parenthesized b); (ListLiteral c); {d}; e; (pre_increment f); (not g); (negate h)");
    reads("switch (a) {\n1 -> b\n-1 -> c\n}", "(Switch a (Branch 1 b) (Branch (negate 1) c))");
  }

  @Test
  void returnTakesTheNextLineOnlyForAResult() {
    reads("fun int f() { return\n1 }", "(Function int f {(Return 1)})");
    reads("fun void f() { return\n1 }", "(Function void f {(Return); 1})");
    reads("fun f() { return\n1 }", "(Function f {(Return); 1})");
    reads("fun int f() -> g { return\n1 }", "(Function int f (ArrowBody g()(Lambda (Return) 1)))");
    reads("return\n1", "(Return); 1");
  }

  @Test
  void anElseWithAnArrowBelongsToTheWhen() {
    reads("when {\na -> if (b) c\nelse -> d\n}", "(When (Branch a (If b c)) (Branch d))");
  }
}
