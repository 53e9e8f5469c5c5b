package marcel.build.templates;

import java.util.ArrayList;
import java.util.List;

/** A line of input that knows where it stands, for error messages. */
record Line(String file, int number, String text) {

  static List<Line> split(String file, String content) {
    List<Line> lines = new ArrayList<>();
    content.lines().forEach(text -> lines.add(new Line(file, lines.size() + 1, text)));
    return lines;
  }

  /** The word after a leading {@code #}, or nothing for a line of Java. */
  String directive() {
    String stripped = text.strip();
    return stripped.startsWith("#") ? stripped.substring(1).split(" ", 2)[0] : "";
  }

  /** What follows the directive. */
  String argument() {
    return text.strip().substring(1 + directive().length()).strip();
  }
}
