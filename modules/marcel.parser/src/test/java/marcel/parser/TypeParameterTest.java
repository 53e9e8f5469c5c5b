package marcel.parser;

import static marcel.parser.Trees.reads;
import static marcel.parser.Trees.recovers;
import static marcel.parser.Trees.rejects;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypeParameterTest {
  private static Cst.Item first(String text) {
    return Trees.parse(text).artifact().items().getFirst();
  }

  @Test
  void ofClasses() {
    reads(
        "class A<K, V extends B<V> & C> extends D<K> { K k }",
        "(class A (TypeParameter K) (TypeParameter V B<V> C) D<K> (Field K k))");
    reads("interface A<T extends B<C<T>>> {}", "(interface A (TypeParameter T B<C<T>>))");
    reads("extension class A<T> for List<T> {}", "(extension A (TypeParameter T) List<T>)");
    reads("class A<\n  K,\n  out,\n> {}", "(class A (TypeParameter K) (TypeParameter out))");
  }

  @Test
  void ofFunctions() {
    reads("fun <T> List<T> f()", "(Function (GenericResult (TypeParameter T) List<T>) f)");
    reads("fun<T>f() {}", "(Function (GenericResult (TypeParameter T)) f {})");
    reads(
        "static fun <T extends A<T>> T[] f(T... a)",
        "(Function static (GenericResult (TypeParameter T A<T>) T[]) f (Variadic T a))");
  }

  @Test
  void accessorsTakeTheResultApart() {
    Cst.Function written = (Cst.Function) first("fun <A, B> List<A> f()");
    assertThat(written.typeParameters()).map(Printer::print).containsExactly("A", "B");
    assertThat(Printer.print(written.resultType())).isEqualTo("List<A>");
    assertThat(((Cst.Function) first("fun <A> f()")).resultType()).isNull();

    Cst.Function plain = (Cst.Function) first("fun int f()");
    assertThat(plain.typeParameters()).isEmpty();
    assertThat(plain.resultType()).isSameAs(plain.result());
  }

  @Test
  void theyStayFirstHoweverMembersAreOrdered() {
    Cst.ClassDeclaration type = (Cst.ClassDeclaration) first("class A<K, V> { K k; V v }");
    Cst.ClassDeclaration reversed =
        new Cst.ClassDeclaration(
            type.modifiers(),
            type.kind(),
            type.name(),
            null,
            List.of(),
            null,
            List.of(),
            type.members().reversed(),
            type.span());
    assertThat(reversed.members()).map(Printer::print).containsExactly("V", "K", "V v", "K k");
    assertThat(reversed.typeParameters()).map(Printer::print).containsExactly("V", "K");
    assertThat(Printer.print(reversed)).isEqualTo("class A<V, K> {\n  V v\n  K k\n}");
  }

  @Test
  void theyAreRewrittenAndPrinted() {
    String text =
        """
        interface A<K, V extends X<V> & Y> extends B<K> {
          fun <T extends X<T>> X<T> f()
          fun <T> g()
        }""";
    assertThat(Printer.print(renamed(first(text)))).isEqualTo(text.replace('X', 'Z'));
  }

  private static Cst renamed(Cst node) {
    return node instanceof Cst.Name name && name.text().equals("X")
        ? new Cst.Name("Z", name.span())
        : Rewriter.mapChildren(node, TypeParameterTest::renamed);
  }

  @Test
  void enumsAndConstructorsHaveNone() {
    recovers("enum A<T> implements B<T> { C }", 1, "an enum cannot", "(enum A B<?> C)");
    String tree = "(class A (Constructor constructor (Parameter ? a)) (Field T b))";
    recovers("class A {\n  constructor<T>(T a)\n  T b\n}", 2, "a constructor cannot", tree);
    recovers("class A {\n  <T> constructor(T a)\n  T b\n}", 2, "a constructor cannot", tree);
    rejects("class A {\n  public <T> A(T a) {}\n}", 2, "a constructor cannot");
  }

  @Test
  void formsOfOtherLanguages() {
    recovers("class A<T : B> {}", 1, "'extends'", "(class A (TypeParameter T B))");
    recovers("class A<out T> {}", 1, "no variance", "(class A (TypeParameter T))");
    recovers(
        "class A<T super B> { T c }", 1, "no lower", "(class A (TypeParameter T) (Field T c))");
    recovers("fun f<T>(T a) {}", 1, "fun <T> T f(", "(Function f (Parameter ? a) {})");
    recovers("fun T f<T extends A>() {}", 1, "fun <T> T f(", "(Function ? f {})");
    rejects("fun <T> f(): T {}", 1, "result type comes before");
    recovers(
        "class A { static <T> T f() {} }",
        1,
        "declared with 'fun'",
        "(class A (Function static (GenericResult (TypeParameter T) T) f {}))");
  }

  @Test
  void aBrokenListKeepsItsDeclaration() {
    recovers("class A<T {\n  T b\n}", 1, "',' or '>'", "(class A (TypeParameter T) (Field T b))");
    recovers("class A<> {}", 1, "name of a type parameter", "(class A (TypeParameter ?))");
    recovers("class A<int> extends B {}", 1, "name of a type", "(class A (TypeParameter ?) B)");
    recovers("class A<T extends> extends B {}", 1, "a type", "(class A (TypeParameter T ?) B)");
    recovers(
        "fun <T T f() {}", 1, "',' or '>'", "(Function (GenericResult (TypeParameter T) T) f {})");
    rejects("class A<T\nf(a > b)", 1, "',' or '>'");
  }
}
