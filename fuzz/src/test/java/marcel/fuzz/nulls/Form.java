package marcel.fuzz.nulls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of {@code forms.txt}, for one choice of its variables. That file gives the notation. */
record Form(Type type, Kind kind, String text) {
  static final Pattern HOLE = Pattern.compile("`(=?)([^`]+)`");
  private static final List<Form> ALL = readAll();
  private static final Map<List<Object>, List<Form>> FOUND = new HashMap<>();

  enum Kind {
    VALUE,
    TARGETED_VALUE,
    USE,
    STORE
  }

  static List<Form> of(Kind kind, Type type) {
    return FOUND.computeIfAbsent(
        List.of(kind, type),
        _ -> ALL.stream().filter(form -> form.kind == kind && form.type.equals(type)).toList());
  }

  boolean hasHoles() {
    return text.contains("`");
  }

  static String resource(String name) {
    try (InputStream in = Form.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<Form> readAll() {
    return resource("forms.txt")
        .lines()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .flatMap(Form::variants)
        .distinct()
        .map(Form::parse)
        .toList();
  }

  private static Stream<String> variants(String line) {
    return Type.CLASSES.stream()
        .flatMap(
            name ->
                Stream.of(name, name + "?")
                    .map(any -> line.replaceAll("\\bE\\b", name).replaceAll("\\bT\\b", any)));
  }

  private static Form parse(String line) {
    String[] parts = line.split(" ", 3);
    Kind kind = Kind.values()[List.of("=", ":=", "!", "+").indexOf(parts[1])];
    return new Form(new Type(parts[0]), kind, parts[2]);
  }
}
