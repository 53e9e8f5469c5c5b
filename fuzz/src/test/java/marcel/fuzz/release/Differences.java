package marcel.fuzz.release;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import marcel.fuzz.Finding;
import marcel.fuzz.running.Outcome;
import marcel.fuzz.running.Outcome.Ending;

/** Names how two runs differ, so that differences with one cause mostly get one name. */
final class Differences {
  private static final String IDENTITY = "\\[*[\\w.$]+;?@\\p{XDigit}+";
  private static final String DECIMAL = "-?\\d+\\.\\d+(E-?\\d+)?";
  private static final String INTEGER = "-?\\d+";
  private static final Pattern WORD =
      Pattern.compile(String.join("|", IDENTITY, DECIMAL, INTEGER, "\\w+", "(?s:.)"));

  private static final int LONGEST_QUOTE = 200;

  private Differences() {}

  static Optional<Finding> between(Outcome before, Outcome now) {
    if (before.equals(now)) {
      return Optional.empty();
    }
    if (now.ending() == Ending.REFUSED) {
      return Optional.of(new Finding("the JVM refuses a class: " + now.thrown(), now.output()));
    }
    boolean oneGoesOn =
        before.output().startsWith(now.output()) || now.output().startsWith(before.output());
    if (oneGoesOn && before.ending() == Ending.ABANDONED && !fallsShort(before, now)) {
      return Optional.empty();
    }
    boolean endsAlike = before.ending() == now.ending() && before.thrown().equals(now.thrown());
    String kind =
        oneGoesOn && !endsAlike
            ? "it " + ending(now) + " where the release " + ending(before)
            : ofOutputs(before.output(), now.output());
    int common = commonLength(before.output(), now.output());
    return Optional.of(
        new Finding(kind, Comparison.sideBySide(quote(before, common), quote(now, common))));
  }

  /** Whether the checkout's run ended before the place where the release's was abandoned. */
  private static boolean fallsShort(Outcome before, Outcome now) {
    return now.ending() != Ending.ABANDONED && now.output().length() < before.output().length();
  }

  private static String ending(Outcome outcome) {
    return switch (outcome.ending()) {
      case RETURNED -> "returns";
      case THREW -> "throws " + outcome.thrown();
      case ABANDONED -> "runs on";
      case REFUSED -> "does not link";
    };
  }

  private static String ofOutputs(String before, String now) {
    int line = before.lastIndexOf('\n', commonLength(before, now) - 1) + 1;
    List<String> old = words(before.substring(line));
    List<String> fresh = words(now.substring(line));
    int same = 0;
    while (same < old.size() && same < fresh.size() && old.get(same).equals(fresh.get(same))) {
      same++;
    }
    return "it prints " + sort(fresh, same) + " for " + sort(old, same);
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  private static String sort(List<String> words, int index) {
    if (index == words.size()) {
      return "nothing";
    }
    String word = words.get(index);
    if (word.matches("true|false|null|\\w+(Exception|Error)")) {
      return word;
    }
    if (word.matches(IDENTITY)) {
      return word.startsWith("[") ? "an array's identity" : "an object's identity";
    }
    if (word.matches("\\p{Punct}")) {
      return "'" + word + "'";
    }
    return word.matches(DECIMAL) ? "a decimal" : word.matches(INTEGER) ? "an integer" : "text";
  }

  private static int commonLength(String first, String second) {
    int length = 0;
    while (length < Math.min(first.length(), second.length())
        && first.charAt(length) == second.charAt(length)) {
      length++;
    }
    return length;
  }

  /** The output from the line that differs, and then the ending. */
  private static String quote(Outcome outcome, int common) {
    String output = outcome.output();
    int start = Math.max(output.lastIndexOf('\n', common - 1) + 1, common - LONGEST_QUOTE / 2);
    String part = output.substring(start, Math.min(output.length(), start + LONGEST_QUOTE));
    return part.replace("\n", " | ") + "(" + ending(outcome) + ")";
  }
}
