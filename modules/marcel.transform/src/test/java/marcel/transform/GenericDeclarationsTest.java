package marcel.transform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.parser.Printer;
import marcel.semantic.Analysis;
import marcel.semantic.Declarations;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.SymbolTable;
import marcel.transform.Fixtures.OnDeprecated;
import org.junit.jupiter.api.Test;

/** Generated code keeps type parameters and type arguments. */
class GenericDeclarationsTest {
  private static SyntaxTreeTransformation doing(Consumer<SyntaxSite> action) {
    return new OnDeprecated() {
      @Override
      public void transformSyntax(SyntaxSite site) {
        action.accept(site);
      }
    };
  }

  private static List<String> refusals(String text, SyntaxTreeTransformation... with) {
    return refusals(Fixtures.declare(text, with));
  }

  private static List<String> refusals(Diagnosed<Declarations> declared) {
    return declared.diagnostics().stream()
        .filter(finding -> finding.problem() == Problem.TRANSFORMATION)
        .map(Diagnostic::message)
        .toList();
  }

  private static String expanded(String text, SyntaxTreeTransformation... with) {
    Diagnosed<Declarations> declared = Fixtures.declare(text, with);
    assertThat(refusals(declared)).isEmpty();
    return Printer.print(declared.artifact().files().getFirst());
  }

  @Test
  void oneListDeclaresAndNamesTypeParameters() {
    SyntaxTreeTransformation factory =
        doing(
            site -> {
              Cst.ClassDeclaration type = (Cst.ClassDeclaration) site.target();
              Map<String, ?> holes = Map.of("Self", type.name(), "all", type.typeParameters());
              site.addMember(site.member("static fun <#all> #Self<#all> create()", holes));
              site.addMember(site.member("static fun <#all> rest()", holes));
              site.addMember(site.member("static class Builder<#all> {}", holes));
            });
    assertThat(expanded("@Deprecated class A<K, V extends Number> {}", factory))
        .contains("fun <K, V extends Number> A<K, V> create()")
        .contains("fun <K, V extends Number> rest()")
        .contains("class Builder<K, V extends Number> {}");
    assertThat(expanded("@Deprecated class A {}", factory))
        .contains("fun A create()", "fun rest()", "class Builder {}");
  }

  @Test
  void namesAndBoundsMayBeHoles() {
    Map<String, ?> holes = Map.of("T", "E", "U", "F", "bounds", List.of("A", "B"));
    SyntaxTreeTransformation adding =
        doing(site -> site.addMember(site.member("fun <#T, #U extends #bounds> #T f()", holes)));
    assertThat(expanded("@Deprecated class C {}", adding))
        .contains("fun <E, F extends A & B> E f()");
  }

  @Test
  void aTypeParameterIsAddedOnlyWhereOneMayStand() {
    SyntaxTreeTransformation adding =
        doing(
            site ->
                site.addMember(
                    new Cst.TypeParameter(new Cst.Name("V", site.span()), List.of(), site.span())));
    assertThat(expanded("@Deprecated class A<K> { int b }", adding)).contains("class A<K, V> {");
    for (String text : List.of("@Deprecated enum A { B }", "@Deprecated fun f() {}")) {
      assertThat(refusals(text, adding)).singleElement().asString().contains("belongs to no class");
    }
  }

  @Test
  void aGenericResultIsOnlyAResult() {
    assertThat(expanded("@Deprecated fun <T> T f() {}", withResultIn("fun #Type g() {}")))
        .contains("fun <T> T g()");
    assertThat(refusals("@Deprecated fun <T> T f() {}", withResultIn("#Type g")))
        .singleElement()
        .asString()
        .contains("resultType()");
  }

  private static SyntaxTreeTransformation withResultIn(String quote) {
    return doing(
        site ->
            site.addMember(
                site.member(quote, Map.of("Type", ((Cst.Function) site.target()).result()))));
  }

  @Test
  void dataKeepsTheClassGeneric() {
    assertThat(expanded("@data(withConstructor = true) class Pair<A, B> { A a; List<B> b }"))
        .contains("class Pair<A, B> {", "constructor(this.a, this.b)");
  }

  @Test
  void aClassIsComparableToItself() {
    assertThat(expanded("@comparable class Box<T extends Comparable<T>> { T value }"))
        .contains("implements java.lang.Comparable<Box<T>> {", "compareTo(Box<T> that)");
    assertThat(expanded("@data(comparable = true) @comparable class A { int b }"))
        .contains("class A implements java.lang.Comparable<A> {");
  }

  @Test
  void anOrderThatTheSourceChoseKeepsItsArgument() {
    assertThat(expanded("@comparable class A implements Comparable {}"))
        .contains("class A implements Comparable {");
    assertThat(expanded("@comparable class A {}\n@comparable class B extends A {}"))
        .contains("class B extends A implements java.lang.Comparable {");
    assertThat(expanded("@comparable class A { fun int compareTo(Object o) -> 0 }"))
        .contains("class A implements java.lang.Comparable {");
  }

  @Test
  void anyBoundMakesAPropertyComparable() {
    String text = "class T {}\n@comparable class Box<T extends Number%s> { T? value }";
    assertThat(refusals(text.formatted(" & Comparable<T>"))).isEmpty();
    assertThat(refusals(text.formatted("")))
        .singleElement()
        .asString()
        .contains("since T is not Comparable; give it the bound Comparable<T>");
  }

  @Test
  void gettersHaveTheTypeOfTheirField() {
    assertThat(expanded("class A<T> { @lazy List<T> all = []\n @delegate Map<String, T> map }"))
        .contains("private List<T> $all$", "fun List<T> getAll()")
        .contains("fun Map<String, T> getDelegate()");
  }

  @Test
  void aGenericFunctionIsJudgedByItsResultType() {
    assertThat(expanded("@cached fun <T> List<T> f(T a) -> [a]"))
        .contains("fun <T> List<T> f(T a)", "ResultCache");
    assertThat(refusals("@cached fun <T> void f(T a) {}"))
        .containsExactly("@cached cannot stand on 'f', which is void");
    assertThat(expanded("@stringify(includeGetters = true) class A { fun <T> getB() {} }"))
        .doesNotContain("b=");
  }

  @Test
  void theTableHasSignaturesAtEveryPhaseAndForGeneratedMembers() {
    List<String> seen = new ArrayList<>();
    ClassSymbol owner = new ClassSymbol("A");
    Consumer<SymbolTable> look =
        table -> {
          MethodSymbol added = new MethodSymbol(owner, "copy", List.of());
          seen.add(
              Objects.requireNonNull(table.signature(owner)).typeParameters()
                  + " "
                  + table.knownType(new FieldSymbol(owner, "all"))
                  + " "
                  + Objects.requireNonNull(table.signature(added)).result());
        };
    SyntaxTreeTransformation observer =
        new OnDeprecated() {
          @Override
          public void transformSyntax(SyntaxSite site) {
            site.addMember(site.member("fun Set<T> copy() -> Set.copyOf(all)", Map.of()));
          }

          @Override
          public void transformSymbols(SymbolSite site) {
            look.accept(site.symbols());
          }

          @Override
          public void transformTyped(TypedSite site) {
            look.accept(site.symbols());
            MethodDefinition copy = site.addedMethods().getFirst();
            site.setBody(copy, copy.body());
          }
        };
    Diagnosed<Analysis> checked =
        Fixtures.check("@Deprecated class A<T> { List<T> all }", observer);
    assertThat(checked.diagnostics()).isEmpty();
    look.accept(checked.artifact().program().symbols());
    assertThat(seen).hasSize(3).containsOnly("[T] List<T> Set<T>");
  }
}
