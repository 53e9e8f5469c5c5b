package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;

import org.junit.jupiter.api.Test;

/** Files and their members. */
class DeclarationTest {
  @Test
  void wordsAreModifiersOnTheLineOfTheirDeclaration() {
    reads("sealed interface A {}", "(interface sealed A)");
    reads("abstract sealed class A {}", "(class abstract sealed A)");
    reads(
        "class A { transient volatile b c; synchronized fun d() {} }",
        "(class A (Field transient volatile b c) (Function synchronized d {}))");
    reads("volatile Thread t", "(Field volatile Thread t)");
    reads("class A { volatile b }", "(class A (Field volatile b))");
    reads("sealed\ninterface A {}", "sealed; (interface A)");
    reads("volatile twice n", "volatile(twice(n))");
    reads("volatile class: 1", "volatile(class=1)");
    reads(
        "fun volatile(); fun T(); volatile T n",
        "(Function volatile); (Function T); volatile(T(n))");
  }

  @Test
  void enumsWithMembers() {
    reads("enum E { A(1), B; int c }", "(enum E A (Arguments of A 1) B (Field int c))");
    reads(
        "enum E {\n  A,\n  B(c: 1)\n  String c\n}",
        "(enum E A B (Arguments of B c=1) (Field String c))");
    reads("enum E {\n  A,\n  override fun f() {}\n}", "(enum E A (Function override f {}))");
    reads("enum E { ; fun f() {} }", "(enum E (Function f {}))");
    reads("enum E {\n  A\n  String c\n}", "(enum E A String c)");
    recovers(
        "enum E {\n  A(1)\n  B(2)\n}",
        2,
        "need commas",
        "(enum E A (Arguments of A 1) B (Arguments of B 2))");
    recovers("enum E { A { fun f() {} }, B }", 1, "cannot have a body", "(enum E A B)");
    recovers("enum E { A = 1, B = 2 }", 1, "LOW(1)", "(enum E A B)");
    recovers("enum E { A(1 +), B }", 1, "an expression", "(enum E A (Arguments of A ?) B)");
  }

  @Test
  void anonymousClasses() {
    reads(
        "new A(b) { C d; fun e() {} }.f()", "(AnonymousClass A b (Field C d) (Function e {})).f()");
    reads("new A() { b.fun }", "(New A (Lambda b.fun))");
    rejects("new A() { private int b }", 1, "must have a function");
  }

  @Test
  void annotationTypesAndValues() {
    reads("@A @interface B { int c = 3 }", "(annotation (Annotation A) B (Field int c 3))");
    reads("@A(@B(1)) class C {}", "(class (Annotation A (AnnotationValue (Annotation B 1))) C)");
    reads(
        "@A([@B(c = 1, d = 2), @B()]) class C {}",
        "(class (Annotation A (ListLiteral (AnnotationValue (Annotation B c=1 d=2)) (AnnotationValue (Annotation B)))) C)");
  }

  @Test
  void theHeaderOfAFile() {
    reads(
        "package a.in.b; dumbbell 'g:a:1'\ndumbbell \"g:b:2\"\nimport a.B as C",
        "a.in.b; (Dumbbell g:a:1); (Dumbbell g:b:2); (import-type a.B C)");
    reads(
        "import a.*\nimport static a.B.c\nimport static a.B.*\nimport extension a.B\nimport extension.B",
        "(import-wildcard a); (import-static a.B.c); (import-static_wildcard a.B); (import-extension a.B); (import-type extension.B)");
  }

  @Test
  void aMisplacedHeaderLineIsKept() {
    rejects("a()\nimport b.C\nimport b.D", 2, "must come before");
    recovers("a()\nimport b.C", 2, "must come before", "a(); (import-type b.C)");
    rejects("import b.C\npackage a", 2, "first line");
    rejects("import b.C\ndumbbell 'g:a:1'", 2, "before the imports");
    rejects("dumbbell \"g:a:$v\"", 1, "cannot interpolate");
  }

  @Test
  void classesOfEachKind() {
    reads(
        "abstract class A extends B implements C<D>, E, { class F {} }",
        "(class abstract A B C<D> E (class F))");
    reads("interface A extends B, C { fun void f() }", "(interface A B C (Function void f))");
    reads(
        "extension class A for list<char> {} extension class B {}",
        "(extension A list<char>); (extension B)");
    reads("enum A implements B { C, D E\nF, }", "(enum A B C D E F)");
  }

  @Test
  void contextualKeywordsRemainNames() {
    reads(
        "String interface = enum; override = abstract; abstract(1)",
        "(Local String:interface enum); (= override abstract); abstract(1)");
  }

  @Test
  void modifiersComeInAnyOrder() {
    reads(
        "inline @A static override public async fun f() {}",
        "(Function inline (Annotation A) static override public async f {})");
  }

  @Test
  void functions() {
    reads(
        "fun A? f(@B int a = 1, List<C>... d,) throws E, F {}",
        "(Function A? f (Parameter (Annotation B) int a 1) (Variadic List<C> d) E F {})");
    reads("fun f() -> return true", "(Function f (ArrowBody (Return true)))");
  }

  @Test
  void constructors() {
    reads(
        "class A { constructor(this.a, int b = 1) }",
        "(class A (Constructor constructor (Parameter a) (Parameter int b 1)))");
    reads(
        "class A { constructor() throws E : super(1) { b } }",
        "(class A (Constructor constructor E (super 1) {b}))");
    reads(
        "class A { constructor() {\n this(1); b } }",
        "(class A (Constructor constructor {b} (this 1)))");
  }

  @Test
  void aDelegationComesFirstAndOnce() {
    rejects("class A { constructor() { b; super(1) } }", 1, "start of a constructor");
    rejects("class A { constructor(): this(1) { super(1) } }", 1, "only once");
    recovers("fun f() { this(1) }", 1, "start of a constructor", "(Function f {?})");
  }

  @Test
  void aModifierOrAnnotationMakesAField() {
    reads(
        "int a; final int b = 1; @lazy\nC c = 2",
        "(Local int:a); (Field final int b 1); (Field (Annotation lazy) C c 2)");
    reads(
        "protected a\nstatic b = 1\nfinal def c = 2",
        "(Field protected a); (Field static b 1); (DefField final c 2)");
    reads("class A { B b; int c = 1 }", "(class A (Field B b) (Field int c 1))");
    rejects("class A { b = 1 }", 1, "expected a member");
  }

  @Test
  void annotationArguments() {
    reads(
        "@a.B(1) @C(d = [1], for = E.class,) @F() class G {}",
        "(class (Annotation a.B 1) (Annotation C d=(ListLiteral 1) for=(ClassLiteral E)) (Annotation F) G)");
    recovers("@A(1, 2) class B {}", 1, "each needs a name", "(class B)");
  }

  @Test
  void anAtSignIsAnAnnotationOnlyBeforeAMember() {
    reads(
        "@a = 1; @a.b(); @a\nc()",
        "(= (DirectField a) 1); (DirectField a).b(); (DirectField a); c()");
    reads(
        "class A { fun f() -> @a\n int b }",
        "(class A (Function f (ArrowBody (DirectField a))) (Field int b))");
  }
}
