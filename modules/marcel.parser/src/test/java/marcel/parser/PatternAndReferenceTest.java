package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;

import org.junit.jupiter.api.Test;

/** Tests of type and membership, and method references. */
class PatternAndReferenceTest {
  @Test
  void membershipAndComparison() {
    reads("a + 1 in b..c == d", "(== (in (+ a 1) (.. b c)) d)");
    reads("a !in b && !inside", "(&& (!in a b) (not inside))");
    reads("a <=> b ?: c <=> d", "(Elvis (<=> a b) (<=> c d))");
    reads("f(a\n  in b)", "f((in a b))");
    reads("f in: a", "f(in=a)");
    rejects("a\nin b", 2, "expected a statement");
    rejects("a\n!in b", 2, "expected a statement");
  }

  @Test
  void aTestOfTypeBindsANameOnItsLine() {
    reads("o instanceof A<B> a && a.b", "(&& (InstanceOfBinding o A<B>:a) a.b)");
    reads("o !instanceof A[] a", "(NotInstanceOfBinding o A[]:a)");
    reads("o instanceof A\na", "(InstanceOf o A); a");
    reads("[o instanceof A a]", "(ListLiteral (InstanceOf o A) a)");
    reads("[c ? o instanceof A a : d]", "(ListLiteral (Ternary c (InstanceOfBinding o A:a) d))");
    reads("[k: o instanceof A a]", "(MapLiteral (MapEntry k (InstanceOfBinding o A:a)))");
  }

  @Test
  void labelsThatCanOnlyBePatterns() {
    reads("switch (x) { A a if a.b -> c }", "(Switch x (Branch (TypePattern A:a a.b) c))");
    reads(
        "switch (x) { A _, int[] _ -> c }",
        "(Switch x (Branch (TypePattern A:_) (TypePattern int[]:_) c))");
    reads("switch (x) { List<?> l -> c }", "(Switch x (Branch (TypePattern List<*>:l) c))");
    reads(
        "switch (x) {\n  in a, 1 -> b\n  !in c -> d\n}",
        "(Switch x (Branch (InPattern a) 1 b) (Branch (NotInPattern c) d))");
    rejects("switch (x) { A _, B _ if c -> d }", 1, "only label");
    rejects("when { in a -> b }", 1, "expected an expression");
  }

  @Test
  void methodReferences() {
    reads(
        "f(a.B::c, this::d, g()::in)",
        "f((MethodReference a.B c), (MethodReference (This) d), (MethodReference g() in))");
    reads("f(A::new, A<B>::c)", "f((TypeReference A new), (TypeReference A<B> c))");
    reads("int[]::new", "(TypeReference int[] new)");
    reads("c ? A::b : C::d", "(Ternary c (MethodReference A b) (MethodReference C d))");
    reads("f a::b", "f((MethodReference a b))");
    recovers("a::", 1, "expected a name", "(MethodReference a ?)");
    rejects("f(a()::new)", 1, "must follow a type");
    rejects("f(A::b())", 1, "takes no arguments");
    rejects("f(::b)", 1, "this::name");
  }
}
