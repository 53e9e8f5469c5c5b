package marcel.csv;

import java.util.List;

/**
 * Tells a title from a header: below a title comes a line of names that is wider, or that is split
 * by another separator.
 */
final class Titles {
  private static final int MOST_LINES = 10;

  private Titles() {}

  /** Whether more lines would change nothing. A stream should not be waited on for them. */
  static boolean areDecidedBy(List<LineShape> shapes, char given) {
    if (shapes.size() < 2) {
      return false;
    }
    char separator = separatorOf(shapes.get(0), given);
    int width = shapes.get(0).cells(separator).size();
    return shapes.size() >= MOST_LINES
        || (width > 1 && shapes.get(1).cells(separator).size() == width);
  }

  /** {@return the line that looks like the header} */
  static LineShape headerAmong(List<LineShape> shapes, char given) {
    LineShape first = shapes.get(0);
    char separator = separatorOf(first, given);
    int width = first.cells(separator).size();
    for (int i = 1; i < shapes.size(); i++) {
      LineShape line = shapes.get(i);
      char own = line.has(separator) ? separator : separatorOf(line, given);
      List<String> cells = line.cells(own);
      // One long line is only a long line, unless a lone cell is all that is above it.
      boolean isTable =
          (width == 1 && own == separator)
              || (i + 1 < shapes.size() && shapes.get(i + 1).cells(own).size() > width);
      boolean isSplitOtherwise =
          i == 1
              && width > 1
              && own != separator
              && cells.size() > 1
              && shapes.size() > 2
              && shapes.get(2).cells(own).size() == cells.size();
      if (((cells.size() > width && isTable) || isSplitOtherwise) && areNames(cells, width)) {
        return line;
      }
    }
    return first;
  }

  static char separatorOf(LineShape line, char given) {
    return given == Dialect.NONE ? line.likelySeparator() : given;
  }

  /**
   * A lone cell is likely a title, so one word below it will do; else all must be words or years.
   */
  private static boolean areNames(List<String> cells, int widthAbove) {
    int words = 0;
    int years = 0;
    for (String cell : cells) {
      words +=
          cell.chars().anyMatch(Character::isLetter) && !Character.isDigit(cell.charAt(0)) ? 1 : 0;
      years += cell.matches("(19|20)[0-9][0-9]") ? 1 : 0;
    }
    return words > 0 && (widthAbove == 1 || words + years == cells.size());
  }
}
