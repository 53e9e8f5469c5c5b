package marcel.toml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import marcel.json.codec.Limits;

/**
 * Where each value of a document stands, which Jackson's tree does not keep. Jackson alone judges
 * the text: the positions hold up to the first fault, and are a guess after it.
 */
final class ValuePositions {
  /**
   * A value or a table's header.
   *
   * @param path the keys and indexes that lead to it
   * @param keyStart where its key starts, or the value if it has none
   * @param start where the value starts
   * @param word the value's text if it is a number or another bare word, or else empty
   */
  record Item(List<String> path, int keyStart, int start, String word) {}

  private final String text;
  private final List<Item> items = new ArrayList<>();
  private final Map<List<String>, Integer> lastIndexes = new HashMap<>();
  private int position;

  private ValuePositions(String text) {
    this.text = text;
  }

  /** {@return the items in the order of the text} They end at one that is nested too deeply. */
  static List<Item> of(String text) {
    ValuePositions positions = new ValuePositions(text);
    List<String> table = List.of();
    while (positions.hasMore()) {
      if (positions.isAt("[")) {
        table = positions.header();
      } else {
        positions.entry(table);
      }
    }
    return positions.items;
  }

  private List<String> header() {
    int start = position;
    boolean isElement = isAt("[[");
    position += isElement ? 2 : 1;
    List<String> keys = keys();
    List<String> path = new ArrayList<>();
    for (int i = 0; i < keys.size(); i++) {
      path.add(keys.get(i));
      Integer index =
          isElement && i == keys.size() - 1
              ? lastIndexes.merge(List.copyOf(path), 0, (last, first) -> last + 1)
              : lastIndexes.get(path);
      if (index != null) {
        path.add(index.toString());
      }
    }
    position += isElement ? 2 : 1;
    add(new Item(path, start, start, ""));
    return path;
  }

  private void entry(List<String> table) {
    int keyStart = position;
    List<String> path = new ArrayList<>(table);
    path.addAll(keys());
    position++;
    value(path, keyStart);
  }

  private void value(List<String> path, int keyStart) {
    if (!hasMore()) {
      return;
    }
    int start = position;
    add(new Item(path, keyStart, start, text.substring(start, endOfWord(" \t\n#,]}[{\"'"))));
    if (isAt("[")) {
      position++;
      for (int index = 0; continuesBefore("]"); index++) {
        List<String> element = new ArrayList<>(path);
        element.add(Integer.toString(index));
        value(element, position);
      }
    } else if (isAt("{")) {
      position++;
      while (continuesBefore("}")) {
        entry(path);
      }
    } else if (isAt("\"") || isAt("'")) {
      string();
    } else {
      // A date may hold a space.
      position = Math.max(endOfWord("\n#,]}"), position + 1);
    }
  }

  private void add(Item item) {
    items.add(item);
    if (item.path().size() > Limits.DEPTH) {
      position = text.length();
    }
  }

  private boolean continuesBefore(String closer) {
    while (hasMore() && isAt(",")) {
      position++;
    }
    boolean isClosed = isAt(closer);
    position += isClosed ? 1 : 0;
    return !isClosed && hasMore();
  }

  private List<String> keys() {
    List<String> keys = new ArrayList<>();
    while (keys.size() <= Limits.DEPTH && hasMore()) {
      int start = position;
      position = endOfWord(" \t\n.=]\"'");
      keys.add(position == start ? string() : text.substring(start, position));
      if (!hasMore() || !isAt(".")) {
        break;
      }
      position++;
    }
    return keys;
  }

  /** {@return the string that starts here, or nothing if none does} */
  private String string() {
    boolean hasEscapes = isAt("\"");
    if (!hasEscapes && !isAt("'")) {
      return "";
    }
    String quote = hasEscapes ? "\"" : "'";
    String closer = isAt(quote.repeat(3)) ? quote.repeat(3) : quote;
    StringBuilder content = new StringBuilder();
    position += closer.length();
    while (position < text.length() && !isAt(closer)) {
      char next = text.charAt(position++);
      content.appendCodePoint(hasEscapes && next == '\\' ? escaped() : next);
    }
    // A string of several lines may end in quotes of its own.
    while (isAt(quote)) {
      position++;
    }
    return content.toString();
  }

  private int escaped() {
    char letter = position < text.length() ? text.charAt(position++) : '\\';
    int digits = letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
    if (digits == 0) {
      int index = "btnfr".indexOf(letter);
      return index < 0 ? letter : "\b\t\n\f\r".charAt(index);
    }
    int code = 0;
    for (; digits > 0 && position < text.length(); digits--) {
      code = code * 16 + Character.digit(text.charAt(position++), 16);
    }
    return Character.isValidCodePoint(code) ? code : letter;
  }

  /** Passes over spaces, line breaks and comments first. */
  private boolean hasMore() {
    while (isAt(" ") || isAt("\t") || isAt("\n") || isAt("#")) {
      position = isAt("#") ? endOfWord("\n") : position + 1;
    }
    return position < text.length();
  }

  private boolean isAt(String expected) {
    return text.startsWith(expected, position);
  }

  private int endOfWord(String enders) {
    int end = position;
    while (end < text.length() && enders.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return end;
  }
}
