package marcel.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import marcel.fuzz.generator.Program;
import marcel.fuzz.generator.choices.Recipe;
import marcel.lexer.Source;
import marcel.parser.Parser;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/**
 * What the whole compiler promises. A smaller seed is no smaller program, so we shrink, not jqwik.
 */
class CompilerTest {
  private static final String SEED = "1";
  private static final int BATCH = 100;

  private static final Mutants MUTANTS = new Mutants();

  @Provide
  Arbitrary<Long> seeds() {
    return Arbitraries.randomValue(random -> random.nextLong(1_000_000_000));
  }

  @Property(seed = SEED, tries = 5, shrinking = ShrinkingMode.OFF)
  void generatedProgramsKeepEveryPromise(@ForAll("seeds") long first) {
    Programs programs = new Programs();
    List<Program> batch =
        LongStream.range(first, first + BATCH)
            .mapToObj(seed -> Program.of(Recipe.of(seed)))
            .toList();
    List<Optional<Finding>> findings = programs.check(batch);
    for (int i = 0; i < BATCH; i++) {
      Program program = batch.get(i);
      findings.get(i).ifPresent(finding -> fail("%s", programs.report(program, finding)));
    }
    assertThat(programs.compared())
        .as("twins that ended within their budget")
        .isGreaterThan(BATCH * 8 / 10);
  }

  @Property(seed = SEED, tries = 2500, shrinking = ShrinkingMode.OFF)
  void mutantsGetDiagnosticsOrClassesThatVerify(@ForAll("seeds") long seed) {
    MUTANTS
        .check(MUTANTS.mutant(seed))
        .ifPresent(finding -> fail("%s", MUTANTS.report(seed, finding)));
  }

  @Example
  void aTwinThatPrintsSomethingElseIsAFinding() {
    Program wrong =
        new Program(Recipe.of(0), "println(1)", "public void run() { println(2); }", List::of);
    assertThat(new Programs().check(List.of(wrong)).getFirst().orElseThrow().detail())
        .isEqualTo("Marcel: 1\nJava:   2");
  }

  @Example
  void treesAreComparedByAllButTheirSpans() {
    assertThat(RoundTrip.same(tree("a + 1"), tree("a  +  1"))).isTrue();
    assertThat(RoundTrip.same(tree("a + 1"), tree("a + 1l"))).isFalse();
    assertThat(RoundTrip.same(tree("\"a${'b'}$c\""), tree("\"ab$c\""))).isTrue();
    assertThat(RoundTrip.same(tree("\"a${'b'}$c\""), tree("\"a${c}b\""))).isFalse();
  }

  private static Object tree(String text) {
    return Parser.parse(Source.of("tree.mcl", text)).artifact();
  }
}
