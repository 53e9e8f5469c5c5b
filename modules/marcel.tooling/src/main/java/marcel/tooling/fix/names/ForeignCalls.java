package marcel.tooling.fix.names;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table {@code foreign-calls.txt}, whose head explains its columns. */
final class ForeignCalls {
  /**
   * One way to call something in another language.
   *
   * @param conditions what must hold of the receiver and the call's place
   * @param parameters null for a property
   * @param returnsFromFunction whether a {@code return} in its lambda leaves the function around
   */
  record Row(
      List<String> conditions,
      @Nullable List<String> parameters,
      String template,
      boolean returnsFromFunction) {}

  private static final Map<String, List<Row>> ROWS = read();

  private ForeignCalls() {}

  static boolean has(String name) {
    return ROWS.containsKey(name);
  }

  static List<Row> named(String name) {
    return ROWS.getOrDefault(name, List.of());
  }

  private static Map<String, List<Row>> read() {
    Map<String, List<Row>> rows = new HashMap<>();
    boolean isKotlin = false;
    for (String line : text().lines().toList()) {
      if (line.startsWith("[")) {
        isKotlin = line.equals("[Kotlin]");
      } else if (!line.isBlank() && !line.startsWith("#")) {
        List<String> columns = List.of(line.split(" {2,}", -1));
        List<String> call = List.of(columns.get(1).split("[(), ]+"));
        rows.computeIfAbsent(call.getFirst(), _ -> new ArrayList<>())
            .add(
                new Row(
                    List.of(columns.getFirst().split(" ")),
                    columns.get(1).contains("(") ? call.subList(1, call.size()) : null,
                    columns.get(2),
                    isKotlin));
      }
    }
    return rows;
  }

  private static String text() {
    try (InputStream table =
        Objects.requireNonNull(ForeignCalls.class.getResourceAsStream("foreign-calls.txt"))) {
      return new String(table.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
