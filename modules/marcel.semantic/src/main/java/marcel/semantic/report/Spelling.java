package marcel.semantic.report;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Spelling {
  private static final int MOST_EDITS = 2;
  private static final int LONGEST_SHORT_NAME = 4;

  private Spelling() {}

  /** {@return the closest name that differs only in case or by up to two edits, or null} */
  public static @Nullable String nearest(String typed, Collection<String> names) {
    String best = null;
    int fewest = MOST_EDITS + 1;
    String lower = typed.toLowerCase(Locale.ROOT);
    for (String name : names) {
      if (name.equals(typed) || Math.abs(name.length() - typed.length()) > MOST_EDITS) {
        continue;
      }
      int edits = edits(lower, name.toLowerCase(Locale.ROOT));
      // Replacing every letter of a short name is no typo.
      if (edits >= Math.max(typed.length(), name.length())) {
        continue;
      }
      if (edits < fewest || (edits == fewest && best != null && name.compareTo(best) < 0)) {
        best = name;
        fewest = edits;
      }
    }
    return best;
  }

  /**
   * {@return another name that may as well be meant, or null} A difference in case has no rival.
   */
  static @Nullable String rivalOf(String nearest, String typed, Collection<String> names) {
    String rival = nearest(typed, names.stream().filter(name -> !name.equals(nearest)).toList());
    if (rival == null) {
      return null;
    }
    String lower = typed.toLowerCase(Locale.ROOT);
    int least = edits(lower, nearest.toLowerCase(Locale.ROOT));
    boolean isAsNear = edits(lower, rival.toLowerCase(Locale.ROOT)) == least;
    // Two edits lead from a short name to almost any other: szie is no typo of zip.
    return isAsNear || (least > 0 && typed.length() > LONGEST_SHORT_NAME) ? rival : null;
  }

  // Insertions, deletions, replacements and swaps of neighbours count one each.
  private static int edits(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
      }
      older = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
