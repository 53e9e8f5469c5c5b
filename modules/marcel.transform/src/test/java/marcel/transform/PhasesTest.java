package marcel.transform;

import static marcel.transform.Fixtures.check;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import marcel.lexer.Diagnosed;
import marcel.lexer.Diagnostic;
import marcel.lexer.Problem;
import marcel.parser.Cst;
import marcel.semantic.Analysis;
import marcel.semantic.ast.ClassDefinition;
import marcel.semantic.ast.Expression;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.ast.Program;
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
    public Cst.File transformSyntax(Cst.File file, Site site) {
      return site.replaceMember(List.of());
    }
  }

  /** Puts a function beside a field that says what the table knows of its type. */
  private static final class Describe extends OnDeprecated {
    @Override
    public Cst.File transformSymbols(Cst.File file, SymbolTable symbols, Site site) {
      Cst.Field field = (Cst.Field) site.member().orElseThrow();
      String type = symbols.find((FieldSymbol) site.symbol().orElseThrow()).type().toString();
      Cst.Statement value =
          new Cst.ExpressionStatement(new Cst.Literal(type, site.span()), site.span());
      Cst.Function function =
          new Cst.Function(
              new Cst.Modifiers(List.of(), List.of(), site.span()),
              null,
              new Cst.Name(field.name().text() + "Is" + type, site.span()),
              List.of(),
              List.of(),
              new Cst.ArrowBody(value, site.span()),
              site.span());
      return site.replaceMember(List.of(field, function));
    }
  }

  private static final class ReturnZero extends OnDeprecated {
    @Override
    public Program transformTyped(Program program, Site site) {
      List<ClassDefinition> classes = new ArrayList<>();
      for (ClassDefinition type : program.classes()) {
        classes.add(type.withMethods(type.methods().stream().map(m -> zero(m, site)).toList()));
      }
      return new Program(program.symbols(), classes);
    }

    private static MethodDefinition zero(MethodDefinition method, Site site) {
      Expression zero = new Expression.Constant(0, Primitive.INT, site.span());
      return method.info().symbol().equals(site.symbol().orElseThrow())
          ? method.withBody(new Expression.Return(zero, site.span()))
          : method;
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
          public Cst.File transformSymbols(Cst.File file, SymbolTable symbols, Site site) {
            seen.addAll(functions(symbols, "A"));
            return file;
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
          public Cst.File transformSymbols(Cst.File file, SymbolTable symbols, Site site) {
            return site.replaceMember(List.of());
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
          public Program transformTyped(Program program, Site site) {
            site.error(site.span(), "reached");
            return program;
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
      public Cst.File transformSyntax(Cst.File file, Site site) {
        throw new IllegalStateException("no luck");
      }

      @Override
      public Cst.File transformSymbols(Cst.File file, SymbolTable symbols, Site site) {
        return null;
      }
    }
    class Late extends OnDeprecated {
      @Override
      public Program transformTyped(Program program, Site site) {
        throw new NoClassDefFoundError("a/Library");
      }
    }
    String text = "class A {\n  @Deprecated int n\n}";
    String faulty = "2:3 the transformation " + Faulty.class.getName() + " failed: ";
    String late = "2:3 the transformation " + Late.class.getName() + " failed: ";

    assertThat(describe(check(text, new Faulty())))
        .containsExactly(
            faulty + "java.lang.IllegalStateException: no luck", faulty + "it returned null");
    assertThat(describe(check(text, new Late())))
        .containsExactly(late + "java.lang.NoClassDefFoundError: a/Library");
  }

  private static List<String> describe(Diagnosed<?> result) {
    return result.diagnostics().stream()
        .map(error -> error.line() + ":" + error.column() + " " + error.message())
        .toList();
  }
}
