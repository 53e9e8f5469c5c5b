package marcel.csv;

import java.util.ArrayList;
import java.util.List;

/**
 * The shape of a line whose separator is not known yet.
 *
 * @param text the line, with the separators that are inside quotes blotted out
 */
record LineShape(long line, String text) {
  boolean isBlank() {
    return text.replace(',', ' ').replace(';', ' ').isBlank();
  }

  boolean has(char separator) {
    return text.indexOf(separator) >= 0;
  }

  char likelySeparator() {
    if (has(',') || has(';') == has('\t')) {
      return ',';
    }
    return has(';') ? ';' : '\t';
  }

  List<String> allCells(char separator) {
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
      cells.add(text.substring(start, end).strip());
      start = end + 1;
    }
    cells.add(text.substring(start).strip());
    return cells;
  }

  /** Without the empty cells at the end, which a spreadsheet adds to a short line. */
  List<String> cells(char separator) {
    List<String> cells = allCells(separator);
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
