package marcel.lang.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Words a failed {@code assert}, for compiled code.
 *
 * <pre>
 * assert names.size() > limit
 *        |     |      | |
 *        [a]   1      | 3
 *                     false
 * </pre>
 */
public final class FailedAssertions {
  private static final String KEYWORD = "assert ";
  private static final int LONGEST_VALUE = 2_000;

  private FailedAssertions() {}

  /**
   * Returns the message, then the condition with each value set under the part that gave it.
   *
   * @param places for each value its offset in the condition, negative if it was not evaluated
   */
  public static String describe(
      @Nullable Object message, String condition, int[] places, @Nullable Object[] values) {
    String text = KEYWORD + condition;
    NavigableMap<Integer, String> shown = new TreeMap<>();
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0) {
        shown.put(KEYWORD.length() + places[i], show(values[i]));
      }
    }
    StringBuilder all =
        new StringBuilder(message == null ? "assertion failed" : ValueText.of(message));
    int start = 0;
    for (String line : text.split("\n", -1)) {
      all.append('\n').append(line.replace('\t', ' ').replace("\r", ""));
      for (StringBuilder row :
          rows(shown.subMap(start, true, start + line.length(), false), start)) {
        all.append('\n').append(row);
      }
      start += line.length() + 1;
    }
    return all.toString();
  }

  /** From the right, each value takes the first row that has room, and a bar leads down to it. */
  private static List<StringBuilder> rows(NavigableMap<Integer, String> values, int start) {
    List<StringBuilder> rows = new ArrayList<>();
    List<Integer> firstTaken = new ArrayList<>();
    for (Map.Entry<Integer, String> value : values.descendingMap().entrySet()) {
      int column = value.getKey() - start;
      for (int row = 0; ; row++) {
        if (row == rows.size()) {
          rows.add(new StringBuilder());
          firstTaken.add(Integer.MAX_VALUE);
        }
        boolean fits = row > 0 && column + value.getValue().length() < firstTaken.get(row);
        write(rows.get(row), column, fits ? value.getValue() : "|");
        firstTaken.set(row, column);
        if (fits) {
          break;
        }
      }
    }
    return rows;
  }

  private static void write(StringBuilder row, int column, String text) {
    while (row.length() < column) {
      row.append(' ');
    }
    row.replace(column, column + text.length(), text);
  }

  private static String show(@Nullable Object value) {
    String text;
    try {
      text =
          value instanceof CharSequence
              ? "'" + value + "'"
              : value instanceof Character
                  ? "`" + value + "`"
                  : String.valueOf(ValueText.of(value));
    } catch (RuntimeException | StackOverflowError failure) {
      // The assertion is what the user needs to hear of.
      text = "(toString threw " + failure.getClass().getSimpleName() + ")";
    }
    text = text.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "..." : text;
  }
}
