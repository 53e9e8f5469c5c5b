package marcel.semantic;

import static marcel.semantic.Stages.classInfo;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import marcel.semantic.symbol.ClassSymbol;
import marcel.semantic.symbol.FieldSymbol;
import marcel.semantic.symbol.KnownType;
import marcel.semantic.symbol.MethodSignature;
import marcel.semantic.symbol.Nullness;
import marcel.semantic.symbol.SymbolTable;
import marcel.semantic.types.Generics;
import marcel.semantic.types.Known;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NullnessTest {
  private static KnownType fieldOfType(String written) {
    SymbolTable table = Stages.valid("class A<T> { " + written + " f }").program().symbols();
    return Objects.requireNonNull(table.knownType(new FieldSymbol(new ClassSymbol("A"), "f")));
  }

  @ParameterizedTest
  @CsvSource({
    "String?, String?",
    "String[]?, String[]?",
    "T?, T?",
    "List<int?>, List<Integer?>",
    "List<? extends Number?>?, List<? extends Number?>?"
  })
  void keepsTheQuestionMarkWhereItIsWritten(String written, String known) {
    assertThat(fieldOfType(written)).hasToString(known);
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
