package marcel.fuzz.generics;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A line of {@code forms.txt}: one way to write a value.
 *
 * @param pieces text and holes in turn, beginning with text
 * @param firstHole its type; null if there is none, or it is a lambda
 */
record Form(Type result, List<String> pieces, Type firstHole) {
  static final List<Form> FIXED =
      resource("forms.txt")
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(Form::parse)
          .toList();

  static Form parse(String line) {
    String[] sides = line.split(" = ", 2);
    List<String> pieces = List.of(sides[1].split("`", -1));
    boolean startsWithValue = pieces.size() > 1 && !pieces.get(1).contains("->");
    return new Form(
        Type.parse(sides[0]), pieces, startsWithValue ? Type.parse(pieces.get(1)) : null);
  }

  boolean needsInference() {
    return pieces.stream().anyMatch(piece -> piece.matches(".*->.*|(Collector|Comparator)<.*"));
  }

  static String resource(String name) {
    try (InputStream text = Form.class.getResourceAsStream(name)) {
      return new String(text.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
