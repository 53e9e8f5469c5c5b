package marcel.tooling.fix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import marcel.lexer.Lexer;
import marcel.lexer.Source;
import marcel.lexer.Tokens;
import marcel.parser.Parser;
import org.junit.jupiter.api.Test;

/** Damages the samples. {@code -Dmarcel.mutants=N} makes it a campaign. */
class FixerFuzzTest {
  private static final int MUTANTS = Integer.getInteger("marcel.mutants", 150);
  private static final int FIRST_SEED = Integer.getInteger("marcel.seed", 0);
  private static final int MOST_LINES = 14;

  @Test
  void fixingEndsAndAddsNoSyntaxError() throws IOException {
    List<List<String>> samples = new ArrayList<>();
    for (String name : Fixes.names()) {
      samples.add(Fixes.read(name + ".before").lines().toList());
    }
    int changed = 0;
    List<String> faults = new ArrayList<>();
    for (int seed = FIRST_SEED; seed < FIRST_SEED + MUTANTS; seed++) {
      String text = mutant(samples, new Random(seed * 0x9E3779B97F4A7C15L));
      try {
        String fixed = Fixes.fix(text, true);
        changed += fixed.equals(text) ? 0 : 1;
        assertThat(syntaxErrors(fixed)).isLessThanOrEqualTo(syntaxErrors(text));
        // A fix that called for itself again would add text in each round, up to the last.
        assertThat(fixed.length()).isLessThan(text.length() * 5 + 200);
      } catch (RuntimeException | AssertionError fault) {
        faults.add("seed %d: %s %s%n%s".formatted(seed, fault, whereInFixer(fault), text));
      }
    }
    assertThat(faults).isEmpty();
    assertThat(changed).isGreaterThan(MUTANTS / 3);
  }

  private static List<StackTraceElement> whereInFixer(Throwable fault) {
    return List.of(fault.getStackTrace()).stream()
        .filter(frame -> frame.getClassName().startsWith("marcel."))
        .limit(4)
        .toList();
  }

  private static String mutant(List<List<String>> samples, Random random) {
    List<String> lines = samples.get(random.nextInt(samples.size()));
    int first = random.nextInt(lines.size());
    int last = Math.min(lines.size(), first + 1 + random.nextInt(MOST_LINES));
    Tokens tokens =
        Lexer.lex(Source.of("", String.join("\n", lines.subList(first, last)))).artifact();
    List<String> words = new ArrayList<>(tokens.all().stream().map(tokens::text).toList());
    for (int damage = random.nextInt(5); damage > 0 && !words.isEmpty(); damage--) {
      int place = random.nextInt(words.size());
      String other = words.get(random.nextInt(words.size()));
      switch (random.nextInt(5)) {
        case 0 -> words.remove(place);
        case 1 -> words.add(place, other);
        case 2 -> words.set(place, other);
        case 3 -> words.add(place, random.nextBoolean() ? "\n" : " /* c */ ");
        default -> words.subList(place, Math.min(words.size(), place + 4)).clear();
      }
    }
    return String.join("", words);
  }

  private static int syntaxErrors(String text) {
    return Parser.parse(Source.of("sample.mcl", text)).diagnostics().size();
  }
}
