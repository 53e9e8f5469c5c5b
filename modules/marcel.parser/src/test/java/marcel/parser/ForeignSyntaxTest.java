package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;

import org.junit.jupiter.api.Test;

/** Java, Groovy and Kotlin get one error each, with the Marcel form. */
class ForeignSyntaxTest {
  @Test
  void loops() {
    recovers("for (A a : b) c", 1, "with 'in'", "(ForIn A:a b c)");
    recovers("for (a : b) c", 1, "with 'in'", "(ForIn a b c)");
    rejects("for (k, v in m) c", 1, "for ((key, value) in map)");
    rejects("for (K k, V v in m) c", 1, "for ((key, value) in map)");
  }

  @Test
  void wordsThatAreNoKeywords() {
    rejects("if (a) b()\nelif (c) d()", 2, "else if");
    rejects("for (int i in 0 until 3) f(i)", 1, "a..<b");
    rejects("for (int i in 3 downTo 0) f(i)", 1, "counts down");
  }

  @Test
  void aClauseShowsThatACallWasMeantAsAKeyword() {
    recovers("if (a) {\n} elif (b) {\n} else {\n}\nc", 2, "else if", "(If a {}); ?; ?; c");
    rejects("if (a)\n  b()\nelsif (c)\n  d()\nelse\n  e()", 3, "else if");
    rejects("unless (a) {\n} else {\n}", 1, "if (!condition)");
    rejects("try {\n} except (E e) {\n} finally {\n}", 2, "catch (Exception e)");
    rejects("tyr {\n} catch (E e) {\n} finally {\n}", 1, "'tyr' is not a keyword");
    rejects("if (a)\n  b()\n  run { c }\nelse d()", 4, "must follow the body of an 'if'");
    reads("if (a) elif (b) {} else c", "(If a elif(b)(Lambda) c)");
    reads("elif (a)\n  if (b) c\nelse d", "elif(a); (If b c d)");
  }

  @Test
  void bracketsAfterANameLeaveItsTypeUnknown() {
    recovers("int a[][] = b", 1, "int[] values", "(Local ?:a b)");
    recovers("String a[]", 1, "int[] values", "(Local ?:a)");
    recovers("int a[3]", 1, "new int[3]", "(Local ?:a)");
    recovers("for (int a[] in b) c", 1, "int[] values", "(ForIn ?:a b c)");
    recovers(
        "fun f(A b[], C d)", 1, "int[] values", "(Function f (Parameter ? b) (Parameter C d))");
    rejects("println a[]", 1, "expected an expression");
  }

  @Test
  void casts() {
    rejects("int a = (int) b", 1, "x as int");
    rejects("f((List<A>) b)", 1, "x as List<A>");
    rejects("A a = (A) b", 1, "x as A");
  }

  @Test
  void arraysInBraces() {
    rejects("int[] a = {1, 2}", 1, "[1, 2, 3]");
    rejects("String[] a = {\n  'a',\n  'b'\n}", 2, "[1, 2, 3]");
    rejects("int[][] a = {{1, 2}, {3}}", 1, "[1, 2, 3]");
  }

  @Test
  void tryAsAValue() {
    rejects("int a = try { f() } catch (E e) { 0 }", 1, "'try' gives no value");
    rejects("return try {\n  f()\n} catch (E e) {\n  0\n}", 1, "'try' gives no value");
  }

  @Test
  void lambdas() {
    rejects("f(x -> y)", 1, "{ x -> x + 1 }");
    rejects("f((a, b) -> a)", 1, "{ x -> x + 1 }");
    rejects("Runnable r = () -> {\n  a\n}", 1, "{ x -> x + 1 }");
    rejects("a = new B() {\n  public void c() {}\n}", 2, "declared with 'fun'");
  }

  @Test
  void switches() {
    recovers(
        "switch (a) {\n  case 1:\n    b()\n    break\n  case 2: c()\n}\nd", 2, "no 'case'", "?; d");
    rejects("switch (a) {\n  1 -> b\n  default: c\n}", 3, "else ->");
    recovers("when (a) { 1 -> b }", 1, "'switch'", "(Switch a (Branch 1 b))");
  }

  @Test
  void functions() {
    recovers(
        "int f(int a) { b }", 1, "declared with 'fun'", "(Function int f (Parameter int a) {b})");
    recovers("String f() { b }", 1, "declared with 'fun'", "(Function String f {b})");
    recovers("def f() { b }", 1, "declared with 'fun'", "(Function ? f {b})");
    rejects("class A { public A f() { b } }", 1, "declared with 'fun'");
    recovers(
        "class A { A(int b) {} }",
        1,
        "'constructor'",
        "(class A (Constructor A (Parameter int b) {}))");
    recovers("fun f() = 1", 1, "'->'", "(Function f (ArrowBody 1))");
  }

  @Test
  void typesAfterNames() {
    recovers("fun f(a: Int): Int { a }", 1, "write int a", "(Function f (Parameter a ?) ? {a})");
    recovers("val a: String = b", 1, "write String a", "(Local a:? b)");
    rejects("class A { b: List<C> }", 1, "write List<C> b");
  }

  @Test
  void declarations() {
    rejects("data class A(val b: Int)", 1, "@data class");
    rejects("class A { int a = 1, b = 2 }", 1, "each field by itself");
    rejects("int a[] = [1]", 1, "int[] values");
    rejects("a = new int[] {1, 2}", 1, "[1, 2, 3]");
    rejects("class A : B {}", 1, "'extends'");
    recovers("enum class A { B }", 1, "not followed by 'class'", "(enum A B)");
  }

  @Test
  void operators() {
    rejects("a = if (b) 1 else 2", 1, "condition ? a : b");
    rejects("a = 2 ** 3", 1, "Math.pow");
    rejects("a = b() and c", 1, "&&");
  }
}
