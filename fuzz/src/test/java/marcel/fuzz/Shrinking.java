package marcel.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import marcel.fuzz.generator.Program;
import marcel.fuzz.generator.choices.Recipe;

/** Makes a program smaller for as long as it still shows a fault. */
public final class Shrinking {
  private static final int LONGEST_CUT = 12;

  private Shrinking() {}

  /** Cuts out lines, and then tokens. */
  public static String text(String text, Predicate<String> showsFault) {
    return cut(Mutation.split(lines(text, showsFault)), showsFault);
  }

  /** Cuts out whole lines only, so that no loop loses its condition. */
  public static String lines(String text, Predicate<String> showsFault) {
    return cut(List.of(text.split("(?<=\n)", -1)), showsFault);
  }

  /** Prunes parts of the recipe. {@code showFault} answers for up to {@code batch} at a time. */
  public static Program program(
      Program program, int batch, Function<List<Program>, List<Boolean>> showFault) {
    Program smallest = program;
    boolean hasShrunk = true;
    while (hasShrunk) {
      hasShrunk = false;
      List<Recipe> simpler = smallest.simpler().get();
      int next = 0;
      while (next < simpler.size()) {
        int length = smallest.marcel().length();
        List<Program> trials = new ArrayList<>();
        int first = next;
        for (; next < simpler.size() && trials.size() < batch; next++) {
          Program trial = Program.of(simpler.get(next));
          if (trial.marcel().length() < length) {
            trials.add(trial);
          }
        }
        List<Boolean> answers = trials.isEmpty() ? List.of() : showFault.apply(trials);
        for (int i = 0; i < trials.size(); i++) {
          if (answers.get(i) && trials.get(i).marcel().length() < smallest.marcel().length()) {
            smallest = trials.get(i);
          }
        }
        if (smallest.marcel().length() < length) {
          hasShrunk = true;
          simpler = smallest.simpler().get();
          next = first;
        }
      }
    }
    return smallest;
  }

  private static String cut(List<String> pieces, Predicate<String> showsFault) {
    List<String> kept = pieces;
    for (int length = Math.min(LONGEST_CUT, pieces.size()); length > 0; length--) {
      for (int start = kept.size() - length; start >= 0; start--) {
        List<String> fewer = new ArrayList<>(kept);
        fewer.subList(start, Math.min(start + length, kept.size())).clear();
        if (showsFault.test(String.join("", fewer))) {
          kept = fewer;
          start = Math.min(start, kept.size());
        }
      }
    }
    return String.join("", kept);
  }
}
