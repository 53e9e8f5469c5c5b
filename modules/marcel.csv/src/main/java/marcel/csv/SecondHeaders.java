package marcel.csv;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Tells a header's second line from data. It has labels where the line below it has numbers. Data
 * may have that too, so it takes one more sign as well:
 *
 * <pre>
 * it fills a gap above    it is empty above text    it is all units
 * Place,,Rain             town,rain                 time,heat
 * town,region,mm          ,litres                   s,°C
 * Pau,Béarn,31            Pau,31                    0,21
 * </pre>
 */
final class SecondHeaders {
  private static final Pattern NUMBER = Pattern.compile("[-+(]?\\p{Sc}? ?\\.?[0-9].*");
  private static final Pattern YEAR = Pattern.compile("(19|20)[0-9][0-9]");
  private static final Pattern UNIT =
      Pattern.compile(
          "\\(.*\\)|\\[.*]|°.?|[-%\\p{Sc}]|EUR|USD|GBP|min|h|K"
              + "|[kMcmµ]?(m[23²³]?|g|s|[lL]|V|Wh?|Pa|Hz)(/.{1,2})?");
  private static final Set<String> MISSING_VALUES =
      Set.of("", ".", "?", "na", "n/a", "#n/a", "nan", "inf", "-inf", "null", "none", "\\n");

  private final List<LineShape> shapes;
  private final char separator;
  private final List<String> second;

  private SecondHeaders(List<LineShape> shapes, char given) {
    this.shapes = shapes;
    separator = Titles.separatorOf(shapes.get(0), given);
    second = shapes.get(1).cells(separator);
  }

  /** Whether it takes a third line to tell. A stream should not be waited on for one otherwise. */
  static boolean needAnotherLine(List<LineShape> shapes, char given) {
    return shapes.size() == 2 && new SecondHeaders(shapes, given).mayBeLabels();
  }

  static boolean isAmong(List<LineShape> shapes, char given) {
    if (shapes.size() < 3) {
      return false;
    }
    SecondHeaders lines = new SecondHeaders(shapes, given);
    return lines.mayBeLabels() && lines.labelsNumbers();
  }

  private boolean mayBeLabels() {
    boolean fillsGap = fillsGap();
    for (String cell : second) {
      if (NUMBER.matcher(cell).matches() && !(fillsGap && YEAR.matcher(cell).matches())) {
        return false;
      }
    }
    return fillsGap || second.contains("") || isAllUnits();
  }

  private boolean labelsNumbers() {
    List<String> third = shapes.get(2).cells(separator);
    boolean fillsGap = fillsGap();
    boolean hasLabel = false;
    boolean hasText = false;
    boolean isEmptyAboveText = true;
    for (int column = 0; column < third.size(); column++) {
      String cell = cellAt(second, column);
      String below = third.get(column);
      if (YEAR.matcher(cell).matches() && YEAR.matcher(below).matches()) {
        return false;
      } else if (NUMBER.matcher(below).matches()) {
        // Among units a dash says that there is none. Among data it is a missing value.
        hasLabel |=
            !MISSING_VALUES.contains(cell.toLowerCase(Locale.ROOT))
                && !(fillsGap && cell.equals("-"));
      } else if (!below.isEmpty()) {
        hasText = true;
        isEmptyAboveText &= cell.isEmpty();
      }
    }
    return hasLabel && (fillsGap || (hasText ? isEmptyAboveText : isAllUnits()));
  }

  /** A cell beyond the first line's last separator is only an extra one, and fills nothing. */
  private boolean fillsGap() {
    List<String> first = shapes.get(0).allCells(separator);
    for (int column = 0; column < first.size(); column++) {
      if (first.get(column).isEmpty() && !cellAt(second, column).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean isAllUnits() {
    return second.stream().allMatch(UNIT.asMatchPredicate())
        && !second.stream().allMatch("-"::equals);
  }

  private static String cellAt(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
