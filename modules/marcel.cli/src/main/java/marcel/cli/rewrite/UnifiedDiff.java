package marcel.cli.rewrite;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.lexer.Source;

/** The difference between two texts of a file, as {@code diff -u} shows it. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** A line with its line break, and its sign: a space, minus or plus. */
  private record Line(char sign, String text, int oldNumber, int newNumber) {}

  private final List<String> before;
  private final List<String> after;
  private final List<Line> lines = new ArrayList<>();
  private int oldDone;
  private int newDone;

  private UnifiedDiff(Source before, Source after) {
    this.before = List.of(before.text().split("(?<=\n)"));
    this.after = List.of(after.text().split("(?<=\n)"));
  }

  /** {@return nothing if the texts are the same} */
  static String of(Source before, Source after) {
    if (before.equals(after)) {
      return "";
    }
    UnifiedDiff diff = new UnifiedDiff(before, after);
    diff.align();
    // The tab tells 'patch' where a name with spaces ends.
    String name = before.name() + (before.name().contains(" ") ? "\t\n" : "\n");
    return "--- " + name + "+++ " + name + diff.hunks();
  }

  /** Fixes are local, so the texts meet again at the nearest line that both have. */
  private void align() {
    while (oldDone < before.size() || newDone < after.size()) {
      Map<String, Integer> oldSeen = new HashMap<>();
      Map<String, Integer> newSeen = new HashMap<>();
      int oldEnd = before.size();
      int newEnd = after.size();
      for (int i = oldDone, j = newDone; i < before.size() || j < after.size(); i++, j++) {
        String old = i < before.size() ? before.get(i) : null;
        String now = j < after.size() ? after.get(j) : null;
        oldSeen.putIfAbsent(old == null ? "" : old, i);
        newSeen.putIfAbsent(now == null ? "" : now, j);
        String shared = old != null && newSeen.containsKey(old) ? old : now;
        if (shared != null && oldSeen.containsKey(shared)) {
          oldEnd = oldSeen.getOrDefault(shared, i);
          newEnd = newSeen.getOrDefault(shared, j);
          break;
        }
      }
      advanceTo(oldEnd, newEnd);
    }
  }

  private void advanceTo(int oldEnd, int newEnd) {
    while (oldDone < oldEnd) {
      lines.add(new Line('-', before.get(oldDone), ++oldDone, newDone + 1));
    }
    while (newDone < newEnd) {
      lines.add(new Line('+', after.get(newDone), oldDone + 1, ++newDone));
    }
    if (oldDone < before.size()) {
      lines.add(new Line(' ', before.get(oldDone), ++oldDone, ++newDone));
    }
  }

  private String hunks() {
    StringBuilder text = new StringBuilder();
    for (int first = 0; first < lines.size(); first++) {
      if (lines.get(first).sign() == ' ') {
        continue;
      }
      int last = first;
      for (int i = first; i < lines.size() && i <= last + 2 * CONTEXT + 1; i++) {
        last = lines.get(i).sign() == ' ' ? last : i;
      }
      appendHunk(
          lines.subList(Math.max(0, first - CONTEXT), Math.min(lines.size(), last + CONTEXT + 1)),
          text);
      first = last;
    }
    return text.toString();
  }

  private static void appendHunk(List<Line> hunk, StringBuilder text) {
    long oldCount = hunk.stream().filter(line -> line.sign() != '+').count();
    long newCount = hunk.stream().filter(line -> line.sign() != '-').count();
    text.append("@@ -" + hunk.getFirst().oldNumber() + "," + oldCount);
    text.append(" +" + hunk.getFirst().newNumber() + "," + newCount + " @@\n");
    for (Line line : hunk) {
      text.append(line.sign()).append(line.text());
      text.append(line.text().endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
