package marcel.toml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import marcel.data.Document;
import marcel.json.DynamicJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DynamicTomlTest {
  private final DynamicToml toml = DynamicToml.getInstance();

  record Crate(String name, LocalDate packed, List<Integer> sizes) {}

  @Test
  void readsTablesInOrder() throws IOException {
    String text = "z = 0x10\r\nday = 2024-01-02\r\ns = \"\"\"a\r\nb\"\"\"\r\n[[t]]\r\nr = 0.5";
    assertThat(DynamicJson.getInstance().writeAsString(toml.read(text.getBytes(UTF_16))))
        .isEqualTo("{\"z\":16,\"day\":\"2024-01-02\",\"s\":\"a\\nb\",\"t\":[{\"r\":0.5}]}");
  }

  @Test
  void valuesSurviveWritingAndReading() throws IOException {
    Map<String, Object> value = new LinkedHashMap<>();
    value.put("z", new BigInteger("-123456789012345678901234567890"));
    value.put("whole", List.of(Long.MAX_VALUE, Long.MIN_VALUE, 1234567890123456789L, -2147483649L));
    value.put("a.b", new BigDecimal("0.12345678901234567890123"));
    value.put("table", Map.of("empty", Map.of(), "", List.of(Map.of("k", 1))));
    value.put(
        "odd", List.of("it's \"x\"\r\n😀\\", 1e-9, 100.0, Double.NaN, Double.NEGATIVE_INFINITY));
    assertThat(toml.read(toml.writeAsBytes(value)).asMap()).containsExactlyEntriesOf(value);
    assertThat(toml.read(toml.writeAsPrettyString(value)).asMap()).isEqualTo(value);
    assertThat(toml.read(toml.writeAsString(Map.of())).asMap()).isEmpty();
  }

  @Test
  void aDateIsWrittenBackAsADateAndTextAsText() throws IOException {
    String text =
        """
        day = 2024-01-02
        text = '2024-01-02'
        all = [07:30:00, 2024-01-02, {at = 2024-01-02T07:30:00Z}]
        """;
    assertThat(toml.writeAsString(toml.read(text))).isEqualTo(text);
  }

  @Test
  void bindsToAClass() throws IOException {
    Crate crate = new Crate("figs", LocalDate.of(2024, 1, 2), List.of(1, 2));
    assertThat(toml.read(toml.writeAsString(crate), Crate.class)).isEqualTo(crate);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = 1~b = ?    | line 2, column 5:
          a = 1~a = 2    | line 2, column 1:
          a=1~a=2~~b=3   | line 2, column 1:
          a={b=1, "b"=2} | line 1, column 9:
          a.b=1~a=2~~c=3 | line 2, column 1:
          a = "open~b=1  | line 1, column 10:
          """)
  void malformedInputHasItsPlace(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> toml.read(text.replace('~', '\n')))
        .withMessageStartingWith(message);
  }

  @Test
  void aNoBreakSpaceIsPointedOut() {
    assertThatIOException()
        .isThrownBy(() -> toml.read("a = 1\nb =\u00A02"))
        .withMessageEndingWith("line 2 has a no-break space in column 4");
  }

  @Test
  void nestingHasALimit() {
    for (String text :
        List.of(
            "a = " + "[".repeat(100_000),
            "a = " + "{b = ".repeat(100_000),
            "a.".repeat(100_000) + "a = 1")) {
      assertThatIOException()
          .isThrownBy(() -> toml.read(text))
          .withMessageStartingWith("line 1, column ")
          .withMessageContaining("limit of 1000");
    }
  }

  @Test
  void aNumberPastTheLimitIsNotQuotedWhole() {
    assertThatIOException()
        .isThrownBy(() -> toml.read("a = 1\nb = " + "9".repeat(200_000)))
        .withMessageStartingWith("line 2, column 5: ")
        .withMessageNotContaining("9".repeat(100));
  }

  @Test
  void aNumberThatAnOlderJacksonWouldMisreadIsRefused() throws IOException {
    JsonFactory older =
        new JsonFactory() {
          @Override
          public JsonParser createParser(String text) throws IOException {
            return new TomlFactory().createParser(text.replace("922337203", ""));
          }
        };
    Document document =
        new Document("", "a = +1_000_000_000_000_000_000\nb = [9223372036854775807]");
    assertThatIOException()
        .isThrownBy(() -> LongNumbers.check(document, older))
        .withMessageStartingWith("line 2, column 6: ")
        .withMessageContaining("would misread this number");
  }

  @Test
  void zeroKeepsItsSign() throws IOException {
    String text =
        """
        s = \"""a = -0.0 \\\""" ""\""" # b = -0.0
        b = 0.0
        when = 2024-01-02 03:04:05Z
        "\\u0063".'d' = [[0.0], [ # none
          -0e0, {e = -0.00, f = -0.01}, -0,
        ]]
        [[t]]
        z = 0.0
        [[t]]
        [t.u]
        z = -0.0
        """;
    assertThat(toml.read(text).toString())
        .endsWith(
            "b=0.0, when=2024-01-02T03:04:05Z, c={d=[[0.0], [-0.0, {e=-0.0, f=-0.01}, 0]]}, t=[{z=0.0}, {u={z=-0.0}}]}");
    record Point(double x, float y) {}
    assertThat(toml.read("x = -0.0\ny = -0.0", Point.class)).isEqualTo(new Point(-0.0, -0.0f));
  }

  @Test
  void aValueThatDoesNotFitItsClassHasItsPlace() {
    record Load(List<Crate> crates) {}
    String text = "[[crates]]\nsizes = [1]\n[[crates]]\nname = '[x]'\nsizes = [2, 'big']";
    assertThatIOException()
        .isThrownBy(() -> toml.read(text, Load.class))
        .withMessageStartingWith("line 5, column 13: at /crates/1/sizes/1: ");
  }

  @Test
  void anyTextHasValuePositions() {
    Random random = new Random(1);
    String alphabet = "a1u.=[]{},#\"'\\ \n";
    for (int round = 0; round < 5000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(12, 0, alphabet.length()).forEach(index -> text.append(alphabet.charAt(index)));
      assertThat(ValuePositions.of(text.toString())).allMatch(item -> item.start() < text.length());
    }
  }

  @Test
  void refusesWhatTomlCannotSay() {
    assertThatIOException()
        .isThrownBy(() -> toml.writeAsString(Map.of("a", Collections.singletonMap("b", null))))
        .withMessageContaining("null after the key 'b'");
    for (Object value : List.of(List.of(1), List.of(), 1, "text", LocalDate.of(2024, 1, 2))) {
      assertThatIOException()
          .isThrownBy(() -> toml.writeAsString(value))
          .withMessageContaining("a TOML document is a map");
    }
  }

  @Test
  void anOffsetMayBeASmallZ() throws IOException {
    String text =
        """
        at = 2031-05-04 08:30:00.5z # 2031-05-04T08:30:00z
        text = '2031-05-04T08:30:00z'
        all = [2031-05-04t08:30:00z, {"2031-05-04T08:30:00z" = 2031-05-04T08:30:00z}]
        """;
    assertThat(toml.writeAsString(toml.read(text)))
        .isEqualTo(
            """
            at = 2031-05-04T08:30:00.5Z
            text = '2031-05-04T08:30:00z'
            all = [2031-05-04t08:30:00Z, {'2031-05-04T08:30:00z' = 2031-05-04T08:30:00Z}]
            """);
    record Launch(Instant at) {}
    assertThat(toml.read("at = 1970-01-01t00:00:01z", Launch.class).at())
        .isEqualTo(Instant.ofEpochSecond(1));
    assertThatIOException().isThrownBy(() -> toml.read("at = 08:30:00z"));
  }

  @Test
  void aNumberThatItsFieldCannotHoldIsRefused() {
    record Pixel(byte red) {}
    assertThatIOException()
        .isThrownBy(() -> toml.read("\nred = 0xC8", Pixel.class))
        .withMessageStartingWith("line 2, column 7: at /red: 200 is out of the range of a byte");
  }

  static class Halt {
    public String name;
  }

  static class Timetable {
    public List<Halt> stops;
    public Map<Integer, List<Halt>> byDay;
    public List<Long> ids;
  }

  @Test
  void aFieldIsBoundToItsTypeArguments() throws IOException {
    String text =
        """
        stops = [{name = "Weir"}]
        byDay = {3 = [{name = "Lock"}]}
        ids = [1]
        """;
    Timetable table = toml.read(text, Timetable.class);
    assertThat(table.stops.get(0).name).isEqualTo("Weir");
    assertThat(table.byDay.get(3).get(0).name).isEqualTo("Lock");
    assertThat(table.ids).containsExactly(1L);
  }
}
