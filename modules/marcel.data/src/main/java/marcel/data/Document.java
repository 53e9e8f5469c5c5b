package marcel.data;

import java.io.IOException;
import java.io.Reader;

/**
 * The whole of an input, without its byte-order mark.
 *
 * @param name the file's path, or empty
 * @param text with {@code \n} for each {@code \r\n} and {@code \r}
 */
public record Document(String name, String text) {
  /** Reads the input to its end, and closes it. */
  public static Document read(Input input) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Reader reader = input.reader()) {
      char[] buffer = new char[8192];
      for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
        text.append(buffer, 0, count);
      }
    } catch (UndecodableException e) {
      Document start = clean(input.name(), text);
      throw start.placeAt(start.text.length()).refuse(String.valueOf(e.getMessage()));
    }
    return clean(input.name(), text);
  }

  private static Document clean(String name, StringBuilder text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == Input.BYTE_ORDER_MARK) {
      start++;
    }
    return new Document(name, text.substring(start).replace("\r\n", "\n").replace('\r', '\n'));
  }

  /**
   * {@return a remark on a no-break space in these lines, which the eye cannot find; or nothing}
   */
  public String remarkOnSpaces(int firstLine, int lastLine) {
    int start = 0;
    for (int line = 1; line < firstLine && start < text.length(); start++) {
      line += text.charAt(start) == '\n' ? 1 : 0;
    }
    int index = text.indexOf('\u00A0', start);
    Place place = placeAt(index);
    return index < 0 || place.line() > lastLine
        ? ""
        : "; line " + place.line() + " has a no-break space in column " + place.column();
  }

  /** {@return the place of the character at this index} */
  public Place placeAt(int index) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < index; i++) {
      if (text.charAt(i) == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return new Place(name, line, index - lineStart + 1L);
  }
}
