package marcel.semantic.check.program;

import java.util.Map;
import java.util.function.Function;
import marcel.semantic.check.Rules;
import marcel.semantic.context.ScriptVariables;

/**
 * Repeats a {@link Round} until the types of the script variables stand. Most programs need one.
 * Each further round settles one more link of a chain such as this:
 *
 * <pre>
 * if (late) println b()
 * fun a() -> x = 1      // declares x, but is checked after b, which needs it
 * fun b() -> y = x + 1
 * </pre>
 */
final class Rounds {
  /** Types that never stand are taken from this round. Programs rely on which one it is. */
  private static final int FALLBACK = 16;

  private Rounds() {}

  static Round settle(Function<Round.KnownAhead, Round> check) {
    Round.KnownAhead told = Round.KnownAhead.NOTHING;
    Round fallback = null;
    Round.KnownAhead toldToFallback = told;
    for (int count = 1; ; count++) {
      Round round = check.apply(told);
      Round.KnownAhead needed = round.neededAhead();
      if (needed.byFile().equals(told.byFile())) {
        boolean isWorse = fallback != null && round.hasErrors() && !fallback.hasErrors();
        return fallback != null && isWorse ? unsettled(fallback, toldToFallback) : round;
      }
      if (count == FALLBACK) {
        fallback = round;
        toldToFallback = told;
      }
      // A chain has no more links than variables, so past that the types go round in a ring.
      if (fallback != null && count >= FALLBACK + 2 * size(needed)) {
        return unsettled(fallback, toldToFallback);
      }
      told = needed;
    }
  }

  private static int size(Round.KnownAhead variables) {
    return variables.byFile().values().stream().mapToInt(Map::size).sum();
  }

  /**
   * {@return the round, with a warning for each variable that it used as another type than it has}
   */
  private static Round unsettled(Round round, Round.KnownAhead told) {
    for (int i = 0; i < round.files().size(); i++) {
      Rules rules = round.files().get(i).rules();
      Map<String, ScriptVariables.Declared> assumed = told.byFile().getOrDefault(i, Map.of());
      for (Map.Entry<String, ScriptVariables.Declared> variable :
          rules.scriptVariables.neededAhead().entrySet()) {
        if (!variable.getValue().equals(assumed.get(variable.getKey()))) {
          rules.report.likelyMistake(
              variable.getValue().span(),
              "the type of the script variable '" + variable.getKey() + "' depends on itself",
              "write the result types of the functions that use it, or declare it as a field");
        }
      }
    }
    return round;
  }
}
