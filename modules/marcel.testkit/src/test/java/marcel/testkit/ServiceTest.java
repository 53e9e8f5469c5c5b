package marcel.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import marcel.lexer.Span;
import marcel.parser.Cst;
import marcel.parser.Rewriter;
import marcel.semantic.ast.MethodDefinition;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.Primitive;
import marcel.transform.SyntaxSite;
import marcel.transform.SyntaxTreeTransformation;
import marcel.transform.TypedSite;
import org.junit.jupiter.api.Test;

/** What a site offers to authors. */
class ServiceTest {
  private static final String CLASS = "@Deprecated class A {}\n";

  private static Trial adding(String text, String quote, Map<String, ?> holes) {
    return Trial.of(text, Probe.atSyntax(site -> site.addMember(site.member(quote, holes))));
  }

  @Test
  void holesTakeEveryKindOfValue() {
    Probe probe =
        Probe.atSyntax(
            site -> {
              Cst.Function model = (Cst.Function) site.member("fun f(int a, int b) {}", Map.of());
              Cst.Member function =
                  site.member(
                      "static fun #T #name(#parameters) { #T #sum = #java.lang.Math.max(#arguments); #steps; return #sum * #factor }",
                      Map.of(
                          "T", Primitive.LONG,
                          "name", "twice",
                          "parameters", model.parameters(),
                          "sum", site.freshName("sum"),
                          "arguments", List.of(model.parameters().getFirst().name(), 3),
                          "steps",
                              List.of(site.statement("println #text", Map.of("text", "it's $a"))),
                          "factor", site.expression("1 + 1", Map.of())));
              site.addMember(
                  site.member(
                      "static class In { #members }", Map.of("members", List.of(function))));
            });
    Trial trial =
        Trial.of("@Deprecated class A { static int java }\nprintln(A.In.twice(4, 0))", probe);
    assertThat(trial.output()).isEqualTo("it's $a\n8\n");
    assertThat(trial.expanded())
        .isEqualTo(
            """
            @Deprecated
            class A {
              static int java
              static class In {
                static fun long twice(int a, int b) {
                  long $sum$1 = java.lang.Math.max(a, 3)
                  println('it\\'s $a')
                  return $sum$1 * (1 + 1)
                }
              }
            }
            println(A.In.twice(4, 0))
            """);
  }

  @Test
  void aFreshNameBelongsToOneSiteAtEveryPhase() {
    List<String> names = new ArrayList<>();
    Probe probe =
        new Probe(
            site -> names.add(site.freshName("n").text()),
            _ -> {},
            site -> names.add(site.freshName("n").text()));
    assertThat(Trial.of(CLASS + "@Deprecated class B {}", probe).messages()).isEmpty();
    assertThat(names).containsExactly("$n$1", "$n$2", "$n$1", "$n$2");
  }

  @Test
  void valuesAreLiteralsAndWarningsDoNotStopThePipeline() {
    Probe probe =
        Probe.atSyntax(
            site ->
                site.warning(site.span(), site.value("since") + " " + site.value("forRemoval")));
    Trial trial = Trial.of("println 1\n@Deprecated(since = ('2')) class A {}", probe);
    assertThat(trial.messages()).containsExactly("2:1: warning: Optional[2] Optional.empty");
    assertThat(trial.output()).isEqualTo("1\n");
    assertThat(Trial.of("@Deprecated(since = 'a' + 'b') class A {}", probe).messages())
        .contains("1:21: error: 'since' of @Deprecated must be a literal");
  }

  @Test
  void aWarningCanBeSilencedButNoError() {
    String text = "@SuppressWarnings('transformation') @Deprecated class A {}";
    assertThat(Trial.of(text, Probe.atSyntax(site -> site.warning(site.span(), "odd"))).messages())
        .isEmpty();
    assertThat(Trial.of(text, Probe.atSyntax(site -> site.error(site.span(), "bad"))).messages())
        .containsExactly("1:37: error: bad");
  }

  @Test
  void sitesOnOneMemberAndItsClassAllTakeEffect() {
    Probe probe =
        Probe.atSyntax(
            site -> {
              String name = site.parameter().map(given -> given.name().text()).orElse("whole");
              site.replaceTarget(
                  List.of(site.target(), site.member("static int #name", Map.of("name", name))));
            });
    Trial trial =
        Trial.of(
            "@Deprecated class A { fun f(@Deprecated int a, @Deprecated int b) {} }\nprintln(A.a + A.b + whole)",
            probe);
    assertThat(trial.output()).isEqualTo("0\n");
  }

  @Test
  void aWholeFileIsRewritten() {
    class Doubling implements SyntaxTreeTransformation {
      @Override
      public Optional<String> annotation() {
        return Optional.empty();
      }

      @Override
      public void transformSyntax(SyntaxSite site) {
        site.replaceFile(Rewriter.mapChildren(site.file(), this::doubled));
      }

      private Cst doubled(Cst node) {
        return node instanceof Cst.Literal(Integer number, Span span)
            ? new Cst.Literal(number * 2, span)
            : Rewriter.mapChildren(node, this::doubled);
      }

      @Override
      public void transformTyped(TypedSite site) {
        for (MethodDefinition method : site.methods()) {
          if (method.info().name().equals("f")) {
            site.setBody(
                method,
                site.code(
                    method,
                    Primitive.VOID,
                    "{ int x = 0; print x; #body }",
                    Map.of("body", method.body())));
          }
        }
      }
    }
    assertThat(Trial.of("fun f(int x) -> x + 1\nprintln(f(20))", new Doubling()).output())
        .isEqualTo("042\n");
  }

  private static Probe declaring(Consumer<TypedSite> typed) {
    return new Probe(
        _ -> {}, site -> site.declareFunction(site.member("fun String types()", Map.of())), typed);
  }

  @Test
  void aFunctionDeclaredAtSymbolsGetsItsBodyAtTyped() {
    Probe probe =
        declaring(
            site -> {
              ClassSymbol type = (ClassSymbol) site.symbolOf(site.target()).orElseThrow();
              String text = site.symbols().find(type).members().field("n").type().toString();
              MethodDefinition method = site.addedMethods().getFirst();
              site.setBody(
                  method, site.code(method, Primitive.VOID, "return #text", Map.of("text", text)));
            });
    assertThat(
            Trial.of("@Deprecated class A { def n = 1l }\nprintln(new A().types())", probe)
                .output())
        .isEqualTo("long\n");
  }

  @Test
  void aDeclaredFunctionNeedsItsBody() {
    assertThat(Trial.of(CLASS, declaring(_ -> {})).messages())
        .containsExactly("1:1: " + Probe.FAILED + "it declared 'types' and gave it no body");
  }

  @Test
  void errorsInGeneratedCodeNameTheirAuthor() {
    String message =
        "1:1: error: unknown name 'nowhere', in code generated by marcel.testkit.Probe";
    Trial early = adding(CLASS + "println(typo)", "fun f() -> nowhere", Map.of());
    assertThat(early.messages()).containsExactly(message, "2:9: error: unknown name 'typo'");
    assertThat(early.diagnostics().getFirst().span())
        .isEqualTo(new Span(0, "@Deprecated".length()));
    Probe late =
        declaring(
            site -> {
              MethodDefinition method = site.addedMethods().getFirst();
              site.setBody(method, site.code(method, Primitive.VOID, "return nowhere", Map.of()));
            });
    assertThat(Trial.of(CLASS, late).messages()).containsExactly(message);
  }

  @Test
  void faultyQuotesAndNodesAreErrorsOfTheTransformation() {
    Span span = new Span(0, 1);
    String quote = "fun f() -> #x";
    fails(adding(CLASS, "fun f( ->", Map.of()), "does not parse");
    fails(adding(CLASS, quote, Map.of()), "nothing fills the hole #x");
    fails(adding(CLASS, quote, Map.of("x", new Object())), "stands for an expression");
    fails(adding(CLASS, quote, Map.of("x", List.of(1, 2))), "one Statement is needed");
    fails(adding(CLASS, "fun #x() {}", Map.of("x", "a/b")), "'a/b' is no identifier");
    fails(adding(CLASS, quote, Map.of("x", new Cst.Invalid(span))), "incomplete");
    fails(adding(CLASS, quote, Map.of("x", new Cst.Literal(span, span))), "no primitive");
    fails(adding(CLASS, quote, Map.of("x", new Cst.This(new Span(0, 999)))), "span outside");
    fails(Trial.of(CLASS, Probe.atSyntax(site -> site.replaceFile(site.file()))), "whole files");
  }

  private static void fails(Trial trial, String words) {
    assertThat(trial.messages())
        .singleElement()
        .asString()
        .startsWith("1:1: " + Probe.FAILED)
        .contains(words);
  }

  @Test
  void aSiteThatThrowsChangesNothing() {
    Probe probe =
        Probe.atSyntax(
            site -> {
              site.replaceTarget(List.of());
              throw new IllegalStateException("no luck");
            });
    Trial trial = Trial.of(CLASS, probe);
    fails(trial, "no luck");
    assertThat(trial.expanded()).contains("class A");
  }

  @Test
  void aTrialThatCannotRunSaysWhy() {
    assertThatThrownBy(() -> Trial.of("println(typo)").output())
        .hasMessageContaining("unknown name");
    assertThatThrownBy(() -> Trial.of("class A {}").output()).hasMessageContaining("nothing runs");
    assertThatThrownBy(() -> Trial.of("Integer.parseInt('x')").output())
        .hasCauseInstanceOf(NumberFormatException.class);
  }
}
