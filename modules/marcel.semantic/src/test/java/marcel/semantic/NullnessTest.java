package marcel.semantic;

import static marcel.semantic.Stages.classInfo;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.lexer.Diagnostic;
import marcel.lexer.Source;
import marcel.parser.Parser;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.MethodSymbol;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NullnessTest {
  private static KnownType fieldOfType(String written) {
    SymbolTable table = Stages.valid("class A<T> { " + written + " f }").program().symbols();
    return Objects.requireNonNull(table.knownType(new FieldSymbol(new ClassSymbol("A"), "f")));
  }

  @ParameterizedTest
  @CsvSource({
    "String?, String?",
    "String?[], String?[]",
    "String[]?, String[]?",
    "T?, T?",
    "List<int?>, List<Integer?>",
    "List<? extends Number?>?, List<? extends Number?>?"
  })
  void keepsTheQuestionMarkWhereItIsWritten(String written, String known) {
    assertThat(fieldOfType(written)).hasToString(known);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "println text.length()",
        "println(text\n  .trim())",
        "println((flag ? text : null).trim())",
        "println names[0]",
        "println count + 1",
        "println 2 * count",
        "String sure = text?.trim()",
        "for (name in names) println name",
        "println List.of('some', 'rather', 'long', 'words').find { it.isEmpty() }.length()",
        "String sure = any",
        "int sure = flag ? any : 1"
      })
  void eachFixRemovesItsFinding(String statement) {
    String text =
        "fun void f(String? text, Integer? count, List<String>? names, Object any, bool flag) {\n"
            + statement
            + "\n}";
    List<Diagnostic> found = strictly(text);
    assertThat(found).hasSize(1);
    assertThat(found.getFirst().hints())
        .filteredOn(Diagnostic.Fix.class::isInstance)
        .isNotEmpty()
        .allSatisfy(hint -> assertThat(strictly(applied((Diagnostic.Fix) hint, text))).isEmpty());
  }

  private static String applied(Diagnostic.Fix fix, String text) {
    return text.substring(0, fix.span().start())
        + fix.replacement()
        + text.substring(fix.span().end());
  }

  private static List<Diagnostic> strictly(String text) {
    assertThat(Parser.parse(Stages.source(text)).diagnostics()).isEmpty();
    return Stages.check(Stages.ENVIRONMENT.withStrict(true), Stages.source(text)).diagnostics();
  }

  @Test
  void aCallerThatShowsNoNotesGetsNoneUnlessItIsStrict() {
    Source source = Stages.source("fun int f(String? text) -> text.length()");
    Environment quiet = Stages.ENVIRONMENT.withoutNotes();

    assertThat(Stages.check(Stages.ENVIRONMENT, source).diagnostics())
        .singleElement()
        .matches(Diagnostic::isNote);
    assertThat(Stages.check(quiet, source).diagnostics()).isEmpty();
    assertThat(Stages.check(quiet.withStrict(true), source).hasErrors()).isTrue();
  }

  @Test
  void theCompletedTableSaysWhichInferredTypesAreNullable() {
    SymbolTable table =
        Stages.valid("fun f(List<String?> all) -> all.isEmpty() ? null : all.map { it }")
            .program()
            .symbols();
    MethodSymbol f = classInfo(table, "test").members().methods("f").getFirst().symbol();
    assertThat(Objects.requireNonNull(table.signature(f)).result()).hasToString("List<String?>?");
  }

  @Test
  void equalityIgnoresNullness() {
    assertThat(fieldOfType("List<String?>?")).isEqualTo(fieldOfType("List<String>"));
  }

  @Test
  void aVariableHasTheNullnessOfItsArgumentUnlessItSaysOtherwise() {
    SymbolTable table =
        Stages.valid("fun <T extends Object?> T? f(T value) -> value").program().symbols();
    MethodSignature f =
        Objects.requireNonNull(
            table.signature(classInfo(table, "test").members().methods("f").getFirst().symbol()));
    KnownType.Variable variable = f.typeParameters().getFirst();
    Map<KnownType.Variable, KnownType> values = Map.of(variable, Known.nullMarked(Known.OBJECT));

    assertThat(variable.bounds()).isEqualTo(List.of());
    assertThat(variable.boundNullness()).isEqualTo(Nullness.NULLABLE);
    assertThat(Generics.substitute(f.result(), values).nullness()).isEqualTo(Nullness.NULLABLE);
    assertThat(Generics.substitute(f.parameters().getFirst(), values).nullness())
        .isEqualTo(Nullness.NON_NULL);
  }

  @Test
  void nullMarkedCodeMeansWhatItDoesNotMarkToBeNonNull() {
    KnownType.OfClass map = (KnownType.OfClass) Known.nullMarked(fieldOfType("Map<String, Long?>"));
    assertThat(map.nullness()).isEqualTo(Nullness.NON_NULL);
    assertThat(map.arguments())
        .map(KnownType::nullness)
        .containsExactly(Nullness.NON_NULL, Nullness.NULLABLE);
  }
}
