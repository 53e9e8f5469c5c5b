package marcel.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import marcel.fuzz.generator.Program;
import marcel.fuzz.generator.choices.Recipe;
import marcel.lexer.Diagnosed;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Token;
import marcel.lexer.TokenKind;
import marcel.lexer.Tokens;
import marcel.parser.Cst;
import marcel.parser.Parser;
import marcel.tooling.Formatter;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;

/** What the formatter promises: the same tree, every comment, and nothing left for a second run. */
class FormatterTest {
  private static final String SEED = "1";
  private static final List<String> CASES = Corpus.cases();
  private static final List<String> GAPS =
      List.of(
          "",
          " ",
          " ",
          "\t ",
          "\n",
          "\r\n",
          "\n\n\n   ",
          " // a\n",
          "/* b */",
          "\n/* c\n   * d */ ");

  /** Programs by people and by the generator, with some of their gaps changed. */
  @Provide
  Arbitrary<String> untidyPrograms() {
    Arbitrary<Long> seeds = Arbitraries.randomValue(random -> random.nextLong(1_000_000_000));
    Arbitrary<String> programs =
        Arbitraries.frequencyOf(
            Tuple.of(20, Arbitraries.of(CASES)),
            Tuple.of(2, Arbitraries.of(Texts.programs())),
            Tuple.of(1, seeds.map(seed -> Program.of(Recipe.of(seed)).marcel())));
    return Combinators.combine(programs, seeds).as(FormatterTest::disturb);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.oneOf(Texts.noise(), Texts.soup(), Texts.mutants());
  }

  @Property(seed = SEED, tries = 1500)
  void anUntidyProgramKeepsItsMeaning(@ForAll("untidyPrograms") String text) {
    Statistics.collect(assertPromisesHold(text));
    Statistics.coverage(parsed -> parsed.check(true).percentage(share -> share > 40));
  }

  @Property(seed = SEED, tries = 1500)
  void anyTextIsFormattedOrLeftAlone(@ForAll("texts") String text) {
    assertPromisesHold(text);
  }

  /** {@return whether the text had no syntax error} */
  private static boolean assertPromisesHold(String text) {
    String formatted = Formatter.format(source(text)).artifact();
    Diagnosed<Cst.File> before = Parser.parse(source(text));
    if (before.hasErrors()) {
      assertThat(formatted).isEqualTo(text);
      return false;
    }
    assertThat(RoundTrip.same(before.artifact(), Parser.parse(source(formatted)).artifact()))
        .as("the same tree for%n%s", formatted)
        .isTrue();
    assertThat(comments(formatted)).isEqualTo(comments(text));
    assertThat(Formatter.format(source(formatted)).artifact()).isEqualTo(formatted);
    return true;
  }

  private static String disturb(String program, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Tokens tokens = Lexer.lex(source(program)).artifact();
    StringBuilder text = new StringBuilder();
    for (Token token : tokens.all()) {
      // A few changes to a program, whatever its length, so that it often still parses.
      boolean changes = random.nextInt(tokens.all().size()) < 4;
      String gap = changes ? GAPS.get(random.nextInt(GAPS.size())) : "";
      text.append(changes && token.kind() == TokenKind.SPACE ? "" : tokens.text(token)).append(gap);
    }
    return text.toString();
  }

  private static List<String> comments(String text) {
    Tokens tokens = Lexer.lex(source(text)).artifact();
    return tokens.all().stream()
        .filter(token -> token.kind().category() == TokenKind.Category.COMMENT)
        .map(token -> tokens.text(token).strip().replaceAll("(?m)^[ \t]+", ""))
        .toList();
  }

  private static Source source(String text) {
    return Source.of("fuzz.mcl", text);
  }
}
