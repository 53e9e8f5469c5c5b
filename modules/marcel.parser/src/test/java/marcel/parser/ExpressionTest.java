package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;

import org.junit.jupiter.api.Test;

/** Operators and operands. */
class ExpressionTest {
  @Test
  void eachLevelBindsTighterThanTheNext() {
    reads(
        "a = b || c && d | e ^ f & g == h < i =~ j << k .. l + m * -n++",
        "(= a (|| b (&& c (| d (^ e (& f (== g (< h (=~ i (<< j (.. k (+ l (* m (negate (post_increment n)))))))))))))))");
    reads(
        "a * b + c .. d << e =~ f < g == h & i ^ j | k && l || m",
        "(|| (&& (| (^ (& (== (< (=~ (<< (.. (+ (* a b) c) d) e) f) g) h) i) j) k) l) m)");
  }

  @Test
  void binaryOperatorsGroupLeft() {
    reads("a - b + c", "(+ (- a b) c)");
    reads("a / b % c", "(% (/ a b) c)");
    reads("a >> b >>> c", "(>>> (>> a b) c)");
    reads("a <= b >= c", "(>= (<= a b) c)");
    reads("a === b !== c != d", "(!= (!== (=== a b) c) d)");
  }

  @Test
  void conditionalsAndAssignmentsGroupRight() {
    reads("a ? b : c ? d : e", "(Ternary a b (Ternary c d e))");
    reads("a ?: b ?: throw c", "(Elvis a (Elvis b (Throw c)))");
    reads("a ? b = 1 : c ?: d", "(Ternary a (= b 1) (Elvis c d))");
    reads("a += b -= c *= d /= e %= f", "(+= a (-= b (*= c (/= d (%= e f)))))");
    reads("a &= b |= c ^= d <<= e >>= f >>>= g", "(&= a (|= b (^= c (<<= d (>>= e (>>>= f g))))))");
    reads("f(a = 1)[i = 2]", "(Index f((= a 1)) (= i 2))");
  }

  @Test
  void rangesExcludeEitherEndAndDoNotGroup() {
    reads(
        "0..<n - 1; 0..>1; 0<..1; 0>..1; 0<..<1; 0>..>1",
        "(..< 0 (- n 1)); (..< 0 1); (<.. 0 1); (<.. 0 1); (<..< 0 1); (<..< 0 1)");
    rejects("1..2..3", 1, "another range");
  }

  @Test
  void prefixAndPostfixOperators() {
    reads(
        "~+--a; ++a--; !!a",
        "(complement (plus (pre_decrement a))); (pre_increment (post_decrement a)); (not (not a))");
    reads("a!!.b; f !!b", "(not_null a).b; f((not (not b)))");
    rejects("f() !!", 1, "found '!!'");
  }

  @Test
  void aCastIsTheLeftOperandOfAnyOperator() {
    reads("o as int * 2", "(* (As o int) 2)");
    reads("a + b as long", "(As (+ a b) long)");
    reads("a == b as int + 1", "(== a (+ (As b int) 1))");
    reads("o as Integer < 2", "(< (As o Integer) 2)");
    reads(
        "o as List<int>>= p; o as List<int>== p",
        "(>= (As o List<int>) p); (== (As o List<int>) p)");
    reads("a !instanceof B && c instanceof D[]", "(&& (NotInstanceOf a B) (InstanceOf c D[]))");
  }

  @Test
  void aQuestionMarkAfterACastIsATernaryIfAnExpressionFollows() {
    reads("a instanceof B? c : d", "(Ternary (InstanceOf a B) c d)");
    reads("f(a as B?, c)", "f((As a B?), c)");
    reads("a as B?\nc", "(As a B?); c");
    reads("a as B ?\n  c : d", "(Ternary (As a B) c d)");
  }

  @Test
  void literals() {
    reads(
        "null; true; `c`; 'a'; \"\"; \"b\"; 1.5; r/a\\/b/i; s =~ /c/",
        "null; true; c; 'a'; ''; 'b'; 1.5; /a/b/i; (=~ s /c/)");
    reads("\"a$b.c${d + \"$this\"}\"", "(Template 'a' b '.c' (+ d (Template (This))))");
    rejects("\"${}\"", 1, "expected an expression");
  }

  @Test
  void theMinimumNeedsItsMinusSign() {
    reads(
        "-2147483648; -9223372036854775808l; 0x80000000",
        "(negate -2147483648); (negate -9223372036854775808); -2147483648");
    recovers("a - 2147483648", 1, "too large for an int", "(- a ?)");
    rejects("-(9223372036854775808l)", 1, "too large for a long");
  }

  @Test
  void membersAndIndexes() {
    reads("a.b?.c.@d?.@e", "(SafeDirectField (DirectField a.b?.c d) e)");
    reads("a.in.new(1).if; @for", "a.in.new(1).if; (DirectField for)");
    reads("a[1, 2,]?[3]", "(SafeIndex (Index a 1 2) 3)");
    reads("super.f(this[0])", "(Super).f((Index (This) 0))");
    rejects("a[]", 1, "expected a name");
  }

  @Test
  void classLiterals() {
    reads(
        "a.B.class.name; int[].class; List<int>.class; boolean.class",
        "(ClassLiteral a.B).name; (ClassLiteral int[]); (ClassLiteral List<int>); (ClassLiteral bool)");
    reads("f().class", "f().class");
  }

  @Test
  void creation() {
    reads("new a.B<>(1, c: 2) { 3 }.d", "(New a.B 1 c=2 (Lambda 3)).d");
    reads("new int[1][2][]", "(NewArray+1 int 1 2)");
    rejects("new int[1][][2]", 1, "size cannot follow");
    rejects("new B", 1, "expected '('");
  }

  @Test
  void listsMayOmitCommas() {
    reads("[]; [1, 2,]", "(ListLiteral); (ListLiteral 1 2)");
    reads("[1 new Object(), 1..2]", "(ListLiteral 1 (New Object) (.. 1 2))");
    reads("[a\nb\n-1]", "(ListLiteral a (- b 1))");
  }

  @Test
  void mapKeysMayBeKeywords() {
    reads(
        "[:]; [a: 1, (b): 2,]",
        "(MapLiteral); (MapLiteral (MapEntry a 1) (MapEntry (Parenthesized b) 2))");
    reads(
        "[for: 1, class: 2, this: 3]",
        "(MapLiteral (MapEntry for 1) (MapEntry class 2) (MapEntry (This) 3))");
    reads("[a ? b : c]", "(ListLiteral (Ternary a b c))");
    rejects("[a: 1, 2]", 1, "expected ':'");
  }

  @Test
  void iterableOperations() {
    reads("[for int i in a -> i + 1 if i > 2]", "(Comprehension int:i a (+ i 1) (> i 2))");
    reads("[for def i in a if i]", "(Filter i a i)");
    reads("when int i in a -> i > 1 && b", "(find int:i a (&& (> i 1) b))");
    reads("!when def i in a |> i; when T t in a &> t", "(not (any i a i)); (all T:t a t)");
    rejects("[for int i in a]", 1, "'->' or 'if'");
  }

  @Test
  void aChainIsAShiftOfAnOperationWithoutSource() {
    reads(
        "a >> [for int i -> i] >> !when int j |> j",
        "(NotChain (Chain a (Comprehension int:i i)) (any int:j j))");
    reads("a + b >> when int i -> i >> 1", "(Chain (+ a b) (find int:i (>> i 1)))");
    reads("a >> [for int i in b -> i]", "(>> a (Comprehension int:i b i))");
    recovers("x = [for int i -> i]", 1, "needs 'in'", "(= x ?)");
    rejects("x = when int i |> i", 1, "needs 'in'");
    rejects("a >> [for int i -> i].size()", 1, "parentheses");
  }

  @Test
  void whenAndSwitch() {
    reads("x = when { a, b, -> 1; else -> { 2 } }", "(= x (When (Branch a b 1) (Branch {2})))");
    reads(
        "switch (int v = a) { 1 -> return v else -> break }",
        "(Switch (Local int:v a) (Branch 1 (Return v)) (Branch (Break)))");
    recovers("when {\n else -> 1\n else -> 2\n}", 3, "already an 'else'", "(When (Branch 1))");
  }

  @Test
  void asyncBlocksAreExpressions() {
    reads("x = async { 1 } + 2; async { 3 }", "(= x (+ (Async {1}) 2)); (Async {3})");
  }
}
