package marcel.build.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class TemplateTest {
  private static final String TRAITS =
      """
      # Elements
      [primitive]
      List = $X$List
      Box = $X$
      loop = $loop$
      [int primitive]
      X = Int
      Box = Integer
      [long primitive]
      X = Long
      [container]
      [array container]
      Kind = Array
      Box = \\$1 = none
      [range container]
      Kind = Range
      """;

  private static Map<String, String> expand(String template) {
    return new Template("T", template, new Traits("traits", TRAITS)).expand();
  }

  private static List<String> body(String variant, String lines) {
    return expand("#type A for " + variant + "\n" + lines).get("A").lines().skip(1).toList();
  }

  @Test
  void aTemplateWithoutVariantsGivesOneTypeThatNamesItsSource() {
    assertThat(expand("#type A\nclass A {}"))
        .isEqualTo(Map.of("A", "// Expanded from T. Edit that file.\nclass A {}\n"));
  }

  @Test
  void aTraitStandsForItsFinalHeirsAndPlusPairsThem() {
    assertThat(expand("#type $X$$Kind$ for primitive+array int+range").keySet())
        .containsExactly("IntArray", "LongArray", "IntRange");
    assertThat(expand("#type $X$$Kind$ for primitive+container")).hasSize(4);
  }

  @Test
  void variablesAreInheritedOverriddenAndNested() {
    assertThat(body("int", "$List$ of $Box$")).containsExactly("IntList of Integer");
    assertThat(body("long", "$List$ of $Box$")).containsExactly("LongList of Long");
  }

  @Test
  void theLaterTraitWinsAndItsValueStaysText() {
    assertThat(body("int+array", "$Box$, Outer$Inner")).containsExactly("\\$1 = none, Outer$Inner");
  }

  @ParameterizedTest
  @CsvSource({
    "int, yes",
    "primitive, yes",
    "long, no",
    "!long, yes",
    "int & range, no",
    "long | array, yes",
    "int | long & range, yes",
    "!int | !array, no"
  })
  void conditionsChooseABranch(String condition, String branch) {
    assertThat(body("int+array", "#if " + condition + "\nyes\n#else\nno\n#end"))
        .containsExactly(branch);
  }

  @Test
  void aRepetitionAddsItsVariantsToTheCurrentOne() {
    assertThat(body("int", "#repeat container\n$X$$Kind$\n  #if range\n!\n  #end\n#end\nend"))
        .containsExactly("IntArray", "IntRange", "!", "end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          '' => T:1: a template starts with
          '#type A for short' => T:1: unknown trait 'short'
          '#type A for primitive' => T:1: two variants are both named A
          '#type A for int;$Y$' => T:2: unknown variable 'Y'
          '#type A for int;$loop$' => T:2: variable 'loop' is defined by itself
          '#type A for int;#if int | lnog;#end' => T:2: unknown trait 'lnog'
          '#type A for int;;#if int' => T:3: #if has no #end
          '#type A for int;#repeat array;#else;#end' => T:2: #repeat has no #end
          '#type A for int;#if int;#else if long;#end' => T:3: #else takes no condition
          '#type A for int;#end' => T:2: there is no open block
          '#type A for int;#elif' => T:2: unknown directive #elif
          """)
  void aMistakeIsReportedAtItsLine(String template, String message) {
    assertThatThrownBy(() -> expand(template.replace(';', '\n'))).hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "x = 1, traits:1: expected",
    "[a];words, traits:2: expected",
    "[a];[a], traits:2: trait 'a' is declared twice",
    "[a b], traits:1: unknown trait 'b'"
  })
  void aMistakeInTheTraitsIsReportedAtItsLine(String traits, String message) {
    assertThatThrownBy(() -> new Traits("traits", traits.replace(';', '\n')))
        .hasMessageStartingWith(message);
  }
}
