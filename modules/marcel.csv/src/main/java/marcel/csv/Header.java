package marcel.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.data.Place;

/**
 * The names of the columns.
 *
 * @param names in order, with empty text for a column that has none
 */
record Header(List<String> names, Map<String, Integer> indexes) {
  static final Header NONE = new Header(List.of(), Map.of());

  static Header of(String[] cells, String file, long line) throws IOException {
    List<String> names = new ArrayList<>();
    Map<String, Integer> indexes = new HashMap<>();
    int column = 1;
    for (String cell : cells) {
      String name = withoutSpaces(cell);
      Integer earlier = name.isEmpty() ? null : indexes.put(name, names.size());
      if (earlier != null) {
        throw new Place(file, line, column)
            .refuse(
                "the header name '"
                    + name
                    + "' is repeated, in cells "
                    + (earlier + 1)
                    + " and "
                    + (names.size() + 1)
                    + "; to read the cells by index, pass skipLines: "
                    + line
                    + " without withHeader");
      }
      names.add(name);
      column += cell.length() + 1;
    }
    return new Header(names, indexes);
  }

  /** {@link String#strip} leaves the no-break space, which text pasted from the web has. */
  private static String withoutSpaces(String cell) {
    String spaced = cell.replace('\u00A0', ' ');
    int start = spaced.length() - spaced.stripLeading().length();
    return cell.substring(start, start + spaced.strip().length());
  }

  /** {@return the column's index, or -1} */
  int indexOf(String name) {
    return indexes.getOrDefault(name, -1);
  }
}
