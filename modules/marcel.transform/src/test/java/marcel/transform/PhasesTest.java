package marcel.transform;

import static marcel.transform.Fixtures.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.ast.Expression;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.MethodInfo;
import marcel.semantic.symbol.Primitive;
import marcel.semantic.symbol.SymbolTable;
import marcel.transform.Fixtures.OnDeprecated;
import marcel.transform.Fixtures.OnFile;
import org.junit.jupiter.api.Test;

/** One small transformation at each phase. */
class PhasesTest {
  private static final class Remove extends OnDeprecated {
    @Override
    public void transformSyntax(SyntaxSite site) {
      site.replaceTarget(List.of());
    }
  }

  /** Puts a function beside a field that says what the table knows of its type. */
  private static final class Describe extends OnDeprecated {
    @Override
    public void transformSymbols(SymbolSite site) {
      Cst.Field field = (Cst.Field) site.target();
      String type =
          site.symbols().find((FieldSymbol) site.symbolOf(field).orElseThrow()).type().toString();
      site.replaceTarget(
          List.of(
              field,
              site.member(
                  "fun #name() -> #type",
                  Map.of("name", field.name().text() + "Is" + type, "type", type))));
    }
  }

  private static final class ReturnZero extends OnDeprecated {
    @Override
    public void transformTyped(TypedSite site) {
      Expression zero = new Expression.Constant(0, Primitive.INT, site.span());
      site.setBody(site.methods().getFirst(), new Expression.Return(zero, site.span()));
    }
  }

  private static List<String> functions(SymbolTable symbols, String className) {
    return symbols.find(new ClassSymbol(className)).members().methods().stream()
        .filter(method -> !method.symbol().isConstructor())
        .map(MethodInfo::name)
        .toList();
  }

  @Test
  void syntaxChangesComeBeforeAnythingIsResolved() {
    Diagnosed<Analysis> result =
        check(
            """
            class A {
              @Deprecated fun Missing one() -> nowhere
              class B {
                @Deprecated fun int two() -> 2
                fun int three() -> 3
                @Deprecated fun int four() -> 4
              }
              @Deprecated class Gone { @Deprecated int inside }
            }
            """,
            new Remove());

    assertThat(result.diagnostics()).isEmpty();
    SymbolTable symbols = result.artifact().program().symbols();
    assertThat(functions(symbols, "A")).isEmpty();
    assertThat(functions(symbols, "A$B")).containsExactly("three");
    assertThat(symbols.sourceClasses()).hasSize(2);
  }

  @Test
  void theTableIsDerivedAgainForTheNextTransformationAndTheChecker() {
    List<String> seen = new ArrayList<>();
    OnFile witness =
        new OnFile() {
          @Override
          public List<String> runsAfter() {
            return List.of(Describe.class.getName());
          }

          @Override
          public void transformSymbols(SymbolSite site) {
            seen.addAll(functions(site.symbols(), "A"));
          }
        };

    Diagnosed<Analysis> result =
        check(
            """
            import java.io.File as Document
            class A {
              @Deprecated Document a
              @Deprecated String b
              fun String both() -> aIsFile() + bIsString()
            }
            """,
            witness,
            new Describe());

    assertThat(result.diagnostics()).isEmpty();
    assertThat(seen).containsExactly("aIsFile", "bIsString", "both");
  }

  @Test
  void theDeclarersErrorsAreThoseOfTheLastTable() {
    String text = "class A {\n @Deprecated String a\n Missing b\n}";
    OnDeprecated removeLate =
        new OnDeprecated() {
          @Override
          public void transformSymbols(SymbolSite site) {
            site.replaceTarget(List.of());
          }
        };

    assertThat(check(text, new Describe()).diagnostics())
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.UNKNOWN_TYPE);
    assertThat(check("class A { @Deprecated Missing b }", removeLate).diagnostics()).isEmpty();
  }

  @Test
  void theTypedTreeIsReplaced() {
    Diagnosed<Analysis> result =
        check("class A {\n @Deprecated fun int a() -> 1\n fun int b() -> 2\n}", new ReturnZero());

    assertThat(result.artifact().program().classes().getFirst().methods())
        .filteredOn(
            method ->
                method.body() instanceof Expression.Return(Expression.Constant constant, _)
                    && constant.value().equals(0))
        .extracting(method -> method.info().name())
        .containsExactly("a");
  }

  @Test
  void aBrokenProgramNeverReachesTheTypedPhase() {
    OnFile objector =
        new OnFile() {
          @Override
          public void transformTyped(TypedSite site) {
            site.error(site.span(), "reached");
          }
        };

    assertThat(check("class A {}", objector).diagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("reached");
    assertThat(check("class A { int n = nowhere }", objector).diagnostics())
        .extracting(Diagnostic::problem)
        .containsExactly(Problem.UNKNOWN_NAME);
  }

  @Test
  void aFailureAtAnyPhaseNamesTheTransformationAtItsAnnotation() {
    class Faulty extends OnDeprecated {
      @Override
      public void transformSyntax(SyntaxSite site) {
        throw new IllegalStateException("no luck");
      }

      @Override
      public void transformSymbols(SymbolSite site) {
        site.member("fun #missing() {}", Map.of());
      }
    }
    class Late extends OnDeprecated {
      @Override
      public void transformTyped(TypedSite site) {
        throw new NoClassDefFoundError("a/Library");
      }
    }
    String text = "class A {\n  @Deprecated int n\n}";
    String faulty = "2:3 the transformation " + Faulty.class.getName() + " failed: ";
    String late = "2:3 the transformation " + Late.class.getName() + " failed: ";

    assertThat(describe(check(text, new Faulty())))
        .containsExactly(
            faulty + "java.lang.IllegalStateException: no luck",
            faulty + "java.lang.IllegalArgumentException: nothing fills the hole #missing");
    assertThat(describe(check(text, new Late())))
        .containsExactly(late + "java.lang.NoClassDefFoundError: a/Library");
  }

  private static List<String> describe(Diagnosed<?> result) {
    return result.diagnostics().stream()
        .map(error -> error.line() + ":" + error.column() + " " + error.message())
        .toList();
  }
}
